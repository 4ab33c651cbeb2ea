### Warnings, and what a check says where it passed or could not run.

test-passed = { $p }
no-scatter-to-test = 試験片にばらつきがない
too-few-to-test = 試験片が { $least } 個未満である

## The initial strength

minimum-below-one = S_y の必要最小値が { $minimum } では、要求信頼度を満たさない接着部も合格してしまう
    .help = `min_safety_factor` を 1 以上にしてください。より多くの不良を許容するなら、`reliability` を下げてください
few-specimens = 初期強度の根拠となる試験片が { $count } 個しかない
    .help = 最低 { $least } 個、できれば { $recommended } 個を試験してください。D_y は試験片のばらつきに大きく左右されます
enough-specimens = 試験片 { $count } 個
specimens-not-given = `specimens` の指定がない
strength-is-declared = 強度は申告値である
high-scatter = CV_0 は { $cv } で、管理された工程の目安 0.10 を超えている
    .help = 界面破壊、ボイド、表面処理のむらがないか調べ、まず工程を改善してください
scatter-is = CV_0 は { $cv }
scatter-exhausts-strength = D_y は { $dispersion } である。この信頼度ではばらつきのために強度が残らず、S_y は 0 となる
    .help = CV_0 を { $highest_cv } より十分に小さくしてください。接着面積を広げても効果はありません
dispersion-is = D_y は { $dispersion }
non-normal = 初期強度が正規分布に従っていない（アンダーソン・ダーリング検定、{ $p }）
    .help = 確率プロットと破面を見て、二つの破壊状態やロットが混在していないか確認してください。D_y は単一の正規分布を前提としています
outlier = 強度 { $strength } { $unit } は他の値からかけ離れている（{ $p }）。この値も計算に含めている
    .help = その試験片の記録と破面を確認してください。除外するのは、量産では起こり得ない欠陥があった場合だけにしてください
batch-effect = ロット間に差があり、平均値は { $low }～{ $high } にわたる（{ $p }）
    .help = 原因を調べてください。ロット間の差を考慮するのは信頼下限だけなので、それまでは [requirements] に `confidence` を設定してください
needs-single-specimens = 表には平均と標準偏差しかない
needs-batches = `batch` 列に二つのロットと、それぞれ複数の試験片が必要である
initial-specimens-differ = 初期の試験片は `{ $role }` が異なるのに、一括して扱われている
    .help = `where = { "{" } { $example } { "}" }` のように指定し、室温の未暴露試験片だけを残してください

## Exposed specimens

scatter-growth-exceeded = `{ $name }` の暴露後の試験片は変動係数が { $cv } で、k · CV_0 = { $allowed } を超えている（{ $p }）
    .help = [strength] に `scatter_growth = { $growth }` を設定するか、ばらつきの原因を調べてください
needs-replicates = 暴露期間の同じ試験片が 2 個以上ある条件がない
test-a-wider-cycle = 両端の温度に達するサイクルで試験してください。損傷の大部分は低温側で生じます
cycle-outside-test = `{ $name }` は { $low }～{ $high } にわたるが、試験は { $test_low }～{ $test_high } にとどまる
    .help = { test-a-wider-cycle }
cycle-wider-than-test = `{ $name }` は { $low }～{ $high } にわたるが、試験の温度幅は最大でも ΔT { $widest } K である
    .help = { test-a-wider-cycle }
test-cycle-not-given = `test` に試験の最低温度と最高温度の指定がない
cycles-within-test = 試験はすべてのサイクルの両端の温度に達している

## Parameters

below-wlf-pole = WLF 式は { $pole } で成り立たなくなるが、使用温度はそれより低い
    .help = `arrhenius` を使うか、使用温度の近くで測定した定数を使ってください
beyond-vertex = 実使用の応力では、二次の項のために応力が高いほど寿命が延びてしまう
    .help = `stress = "power"` を使うか、より高い応力で試験してください
no-life-in-service = このモデルでは使用条件での寿命が求まらない
    .help = `fixed` と `at` の値を確認してください
negative-stress-slope = `{ $parameter }` が負であると、応力が高いほど寿命が延びてしまう
    .help = 負号はモデルの側で付けるため、負号なしで指定してください
check-columns-and-mechanism = 列とその単位を確認し、最も厳しい試験だけ壊れ方が異なっていないか調べてください
implausible-energy = `{ $name }` の活性化エネルギーは { $energy } eV で、通常の範囲 { $low }～{ $high } eV を外れている
    .help = { check-columns-and-mechanism }
life-grows-with = { $variable ->
    [swing] `{ $name }` のモデルでは、温度幅が大きいほど寿命が延びてしまう
   *[other] `{ $name }` のモデルでは、{ $variable ->
        [temperature] 温度
        [humidity] 湿度
        [stress] 応力
        [swing] 温度幅
       *[other] { $variable }
    }が高いほど寿命が延びてしまう
}
    .help = { check-columns-and-mechanism }
energy-is = E = { $energy } eV
slopes-are-plausible = 条件が厳しいほど寿命は短くなる
load-ratio-assumed = `{ $name }` の試験は応力比 { $ratio } で行われたものとみなす
    .help = [{ $key }] に `load_ratio` として明記してください

## The tested range

unaccounted-time = 期間の合計が耐用年数の { $share } % しかないため、`{ $name }` は残りの時間を無害とみなしている
    .help = 残りの時間を表す期間を追加してください。意図したものであれば、`exposure` に期間の名前を明記してください
time-accounted-for = 期間の合計は耐用年数全体を占める
ignores-hot-service = `{ $name }` は { $ignored } での使用を無視しているが、これは試験と同程度の高温である
    .help = `ignore_below` を { $coolest } 以下に下げるか、削除してください
mild-pin = `{ $name }` は { $pin } に固定されているが、使用環境は { $harshest } に達する
    .help = 使用環境が反映されるよう、`at.{ $key }` を削除してください
test-temperature-untold = `{ $name }` には試験温度の記載がないが、使用条件は { $met } である
    .help = データに `temperature` 列を追加してください
mild-test = `{ $name }` は { $tested } で試験され { $met } で使用されるが、モデルに{ $variable ->
        [temperature] 温度
        [humidity] 湿度
        [stress] 応力
        [swing] 温度幅
       *[other] { $variable }
    }の項がない
    .help = 別の{ $variable ->
        [temperature] 温度
        [humidity] 湿度
        [stress] 応力
        [swing] 温度幅
       *[other] { $variable }
    }でも試験してください。または、その項を含む `model` を指定し、パラメータを `fixed` に与えてください
holds-for-harshest = 結果は最も厳しい使用条件でも成り立つ
ignored-variable = `{ $name }` のデータでは{ $variable ->
        [temperature] 温度
        [humidity] 湿度
        [stress] 応力
        [swing] 温度幅
       *[other] { $variable }
    }が変化しているが、モデルにその項がない
    .help = `{ $key }` の項を含む `model` を指定するか、`where` で{ $variable ->
        [temperature] 温度
        [humidity] 湿度
        [stress] 応力
        [swing] 温度幅
       *[other] { $variable }
    }を一つに絞ってください
every-variable-has-a-term = 変化する条件にはすべて対応する項がある

## The fit

far-beyond-test = `{ $name }` の実使用は、最長の試験の { $beyond } 倍に及ぶ
    .help = 一部の試験片を、少なくとも { $longer } 倍の長さまで試験してください
far-faster-than-service = `{ $name }` は、最も穏やかな試験でも実使用の { $acceleration } 倍の速さで進む
    .help = 使用条件に近い試験を追加してください。そこでは別の劣化機構が支配的かもしれません
beyond-longest-test = 最長の試験の { $beyond } 倍
within-longest-test = 最長の試験の範囲内
across-glass-transition = `{ $name }` の試験と実使用は { $low }～{ $high } にわたり、T_g = { $glass } をまたいでいる
    .help = T_g に対して使用温度と同じ側で試験してください。T_g をまたぐと一本の直線では表せません
one-side-of-glass-transition = すべて { $glass } に対して同じ側にある
glass-transition-not-given = `glass_transition` の指定がない
test-a-second-humidity = いずれかの温度で、別の湿度でも試験してください
one-relative-humidity = `{ $name }` では相対湿度を { $humidity } % に固定して温度を変えている。このため高温の試験ほど水分も多く、活性化エネルギーは見かけの値にすぎない
    .help = { test-a-second-humidity }
humidity-in-step = `{ $name }` では温度と湿度がほぼ連動して変化しており、両者の影響を分離できない
    .help = { test-a-second-humidity }
humidity-varied-apart = 湿度は温度と独立に変えられている
data-give-no-humidity = データに湿度がない
try-another-model = グラフを確認してください。別の `model` や `path` を試すか、指定を省いて自動で比較させてください
misses-means = `{ $name }` のモデルは適合していない：各条件の平均値から、ばらつきでは説明できないほど外れている（{ $p }）
    .help = { try-another-model }
misses-start = `{ $name }` のモデルは適合していない：{ $start }
    .help = { try-another-model }
misses-start-and-means = `{ $name }` のモデルは適合していない：{ $start }。さらに、各条件の平均値からも外れている（{ $p }）
    .help = { try-another-model }
starts-below-controls = 曲線の始点は { $initial } で、初期(未暴露)試験片の { $controls } を下回る（{ $p }）
starts-below-unaged = 曲線の始点は { $initial } で、劣化前の { $start } を下回り、初期(未暴露)試験片もない（{ $p }）
needs-spare-conditions = 同一条件の複数の試験片と、モデルのパラメータ数より多い条件が必要である
model-choice-matters = { $decides ->
    [yes] `{ $name }` に同程度に適合するモデルの結果は { $range } にわたり、どれを選ぶかで判定が変わる。最も低い値を採用する
   *[no] `{ $name }` に同程度に適合するモデルの結果は { $range } にわたる。最も低い値を採用する
}
    .help = モデルを見分けるには、より長い試験か、より穏やかな試験を行ってください。モデルの固定は、根拠がある場合だけにしてください
models-agree = 妥当なモデルの結果は { $range }
gamma-range = γ = { $low }～{ $high }
life-range = 寿命 { $low }～{ $high }

## Coverage of the environment

uncovered-exposure = { $kind ->
        [phase] 期間
        [cycle] サイクル
        [load] 繰返し荷重
        [series] 時系列
       *[sustained] 持続荷重
    } `{ $name }` に対応する係数、基準、寿命判定がない
    .help = `{ $method }` の係数か、`exposure = [{ $quoted_name }]` を指定した申告値の係数を追加してください。無害であれば、理由を付けて "uncovered-exposure:{ $name }" を適用除外にしてください
uncovered-humidity = `{ $name }` は { $humidity } % RH に達するが、湿度を考慮するモデルがない
    .help = `humidity` の項、`diffusion` の係数、または `exposure = [{ $quoted_name }]` を指定した申告値の係数を追加してください。無害であれば、理由を付けて "uncovered-exposure:{ $name }" を適用除外にしてください
answered-by = { $names } が対応
hot-fatigue = 疲労特性は { $tested } でしか分かっていないが、接着部は { $hottest } に達し、そこではクリープの影響が加わる
    .help = { $hottest } で疲労試験を行い、`replaces = ["temperature", "fatigue"]` を付けて [bases] に追加してください
basis-replaces-temperature = `temperature` を置き換える基準がある
fatigue-hot-enough = 疲労試験の温度は十分に高い

## Waivers

unused-waiver = 適用除外 `{ $waiver }` に該当する警告がない
waiver-for-other-subject = "{ $name }:{ $subject }" の誤りではありませんか？
remove-unused-waiver = 今後の警告を隠してしまわないよう、削除してください
cannot-be-waived = `{ $name }` は適用除外にできないため、削除してください
waiver-of-unknown-code = `bondlife explain` でコードの一覧を確認してください

## Demands

mechanism-answered-by = { $mechanism }：{ $names } が対応
heat-unanswered = { $knows_glass ->
    [yes] `{ $name }` は { $hottest } に達し、劣化が始まる { $onset } を超えるが、この熱に対応する劣化試験がない
   *[no] `{ $name }` は { $hottest } に達する。`glass_transition` の指定がない場合は { $onset } を超えると高温とみなすが、この熱に対応する劣化試験がない
}
    .help = { $hottest } より高温の恒温槽で試験片を劣化させ（必要な期間は `bondlife plan` で分かります）、`ageing` の係数として追加してください。無害であれば、理由を付けて "unanswered-mechanism:{ $name }" を適用除外にしてください
moisture-unanswered = `{ $name }` は { $humidity } % RH、水蒸気圧 { $pressure } hPa に達するが、この水分に対応する試験がない
    .help = 湿度と水蒸気圧がともにこれ以上の条件か、2 水準の湿度で試験片を劣化させ、`ageing` の係数として追加してください。または、吸水率を測定して `diffusion` の係数としてください。無害であれば、理由を付けて "unanswered-mechanism:{ $name }" を適用除外にしてください
cycling-unanswered = `{ $name }` は { $low }～{ $high } の間で変動するが、このヒートサイクルに対応する試験がない
    .help = { $low }～{ $high } のヒートサイクル試験を行い、`thermal-cycling` の係数として追加してください。無害であれば、理由を付けて "unanswered-mechanism:{ $name }" を適用除外にしてください
fatigue-unanswered = `{ $name }` には { $cycles } サイクルの繰返し荷重があるが、この疲労に対応する試験がない
    .help = S–N 試験を行い、`fatigue` の係数として追加してください。無害であれば、理由を付けて "unanswered-mechanism:{ $name }" を適用除外にしてください
creep-unanswered = `{ $name }` により接着部には { $load } が持続的にかかるが、この荷重での使用期間全体のクリープに対応する試験がない
    .help = クリープ破断試験を `creep` の係数として追加してください。その `load` または `at.stress` は { $load } 以上とし、期間の合計が耐用年数全体を占めるようにしてください。無害であれば、理由を付けて "unanswered-mechanism:{ $name }" を適用除外にしてください
split-damage = `{ $other }` と `{ $name }` は同じデータを別々の項目に適用しているため、損傷が合算されない
    .help = 一方だけを残し、その `exposure` に両方の項目を指定してください
plan-too-dry = `{ $name }` の試験は、{ $humidity } % RH、水蒸気圧 { $pressure } hPa に達する `{ $entry }` より乾燥している
    .help = 湿度と水蒸気圧がともにこれ以上の試験を計画するか、`model` に `humidity` の項を加えてください

## How far the evidence reaches

ignores-a-loss = `{ $name }` は、自身の当てはめ結果によれば、`ignore_below` で除外した時間に強度の { $loss } を失う
    .help = `ignore_below` を削除してください。または、その温度で試験片を劣化させ、低下がないことを示してください
ignores-a-demand = `ignore_below` は `{ $entry }` の高温または高湿の時間を除外しているが、`{ $name }` には、それが無害だと示せる低下の当てはめ結果がない
    .help = `ignore_below` を削除し、その時間の分も含めて十分に長く試験してください。その時間が乾燥しており、ガラス転移温度より 20 K 以上低いなら、[joint] に `glass_transition` を指定してください
under-max-load = `{ $name }` には、`max_load` の { $load } が常にかかるものとみなしている
    .help = 常にかかるのが持続荷重だけなら、`at = { "{" } stress = "{ $sustained }" { "}" }` を追加してください
loss-without-controls = `{ $name }` は初期の低下を見落としているおそれがある：{ $start }
    .help = 同じロットの初期(未暴露)試験片を、時間またはサイクル数が 0 の行として追加してください
wrong-slope-beyond-tests = `{ $name }` のモデルでは{ $variable ->
        [temperature] 温度
        [humidity] 湿度
        [stress] 応力
        [swing] 温度幅
       *[other] { $variable }
    }が増すほど寿命が延び、その傾向が試験範囲を超えて { $met } まで外挿されている
    .help = { $met } またはそれを超える条件で試験し、列と `fixed` の値を確認してください
tested-swing-untold = `{ $name }` にはヒートサイクルの温度幅の記載がない
    .help = データに `swing` 列を追加するか、`reference` に `swing` を追加してください
steep-temperature-line = { $met } での T_0 は { $cooler } と { $warmer } を結ぶ直線から読み取っているが、この間に強度は { $fall } 低下する。ガラス転移はこの間のどこにあってもおかしくない
    .help = { $met } で強度を試験するか、[joint] に `glass_transition` を指定してください
temperature-line-is-safe = T_0 は、間隔が広く傾きの急な補間には依存していない
no-scatter = `{ $name }` の寿命は直線のまわりに σ = { $sigma } しかばらついておらず、個々の試験片の値ではなくデータシートの中央値のように見える
    .help = 試験片ごとの寿命を与えてください。または、類似の接着剤の試験から得たばらつきを `fixed = { "{" } sigma = … { "}" }` で指定してください
sigma-is = σ = { $sigma }
bound-below-minimum = 推定値は合格だが、{ $what } の { $confidence } 信頼下限は { $lower } で、{ $minimum } を下回る
    .help = 試験片を増やすか、使用条件に近い条件で試験するか、裕度を増やしてください。[requirements] に `confidence` がある場合は、信頼下限で判定されます
of-safety-factor = S_y
of-life-margin = `{ $name }` の寿命の裕度
no-acceleration-credited = `{ $name }` は { $conditions } でしか試験されていないため、加速は見込まず、実使用の 1 時間を試験の 1 時間とみなした。{ $outlook }
    .help = { $is_damp ->
        [yes] 別の温度と別の湿度でも試験して、加速性を測定してください。または、この接着剤についての出典に基づき、`model = { "{" } temperature = "arrhenius", humidity = "peck" { "}" }` と `fixed = { "{" } activation_energy = "… eV", humidity_exponent = … { "}" }` を指定してください
       *[no] さらに 2 水準の温度で試験して、加速性を測定してください。または、この接着剤についての出典に基づき、`fixed = { "{" } activation_energy = "… eV" { "}" }` を指定してください
    }
acceleration-needed = 合格には加速係数 { $factor } が必要である
no-acceleration-needed = 加速を見込まなくても合格する
no-acceleration-helps = 加速係数をどれだけ見込んでも、それだけでは合格しない
heat-counted-twice = `{ $name }` はすでに使用温度での値であるが、さらに T_0 も掛けているため、熱の影響を二重に見込んでいる（安全側）
    .help = 一度だけ見込むには、`replaces = ["temperature"]` を付けて [bases] に移してください
gap-in-format-1 = この仕様ファイルには根拠の不足が { $count } 件ある。形式 1 では警告だが、形式 2 では不合格となる
    .help = { $codes } を解消するか適用除外にしてから、`format = 2` を設定してください

## Batches and ovens

bound-rests-on-batches = 初期の試験片 { $count } 個は { $batches } ロットからなるため、信頼下限はロット間の差で決まる
    .help = 同じロットの試験片を増やすより、ロットを増やすほうが信頼下限ははるかに上がります。実用的な値を得るには 5 ロット以上にしてください
bound-rests-on-cells = `{ $name }` の平均値は、{ $count } 個の試験片のばらつきでは説明できないほど曲線のまわりに散らばっているため、信頼下限は { $cells } 個の平均値で決まる
    .help = 恒温槽から同時に取り出した試験片には共通の誤差があります。1 回あたりの試験片ではなく、取出しの回数か恒温槽を増やしてください

## Failure modes

interfacial-failure = { $which }の凝集破壊率は { $count } 個の平均で { $share } % にすぎないが、この方法は { $minimum } % 以上を前提とする
    .help = 表面処理を改善するか接着剤を変更して、再試験してください。界面破壊は、この方法の想定よりばらつきが大きく、劣化の仕方も異なります
cohesive-share-is = { $which }の凝集破壊率は { $share } %
no-bond-is-known-broken = 対象の試験片に、接着部で破壊したと分かっているものがない
all-specimens-of = `{ $key }` の試験片
some-specimens-of = `{ $key }` の試験片（{ $conditions }）
group-of-all = すべて
group-of-controls = 初期(未暴露)試験片
group-aged = { $age }
group-aged-at = { $conditions } で { $age }
some-are-floors = 一部の試験片は、接着部より先に被着材が破壊した
substrate-failures-censored = `{ $key }` では { $count } 個が材料破壊したため、その接着強度は測定値以上であるとして扱う
    .help = 結果は接着部についてのものです。被着材の強度は別に確認してください
strengths-are-a-floor = `{ $key }` では、{ $groups } 群中 { $floors } 群で材料破壊が多いため、測定値をそのまま用いる。これは接着強度の下限である
    .help = 実際の接着強度はこれより高くなります。測定するには、被着材を厚くするか、重ね長さを短くしてください

## Limits that no test reached

threshold-not-reached = `{ $name }` の温度指数は強度が { $threshold } になる点で読み取るが、{ $left } % を下回った試験はない
    .help = 強度がそこまで下がるまで劣化させるか、`threshold` を試験で到達した値にしてください。γ はこの値に依存しません
limit-not-reached = `{ $name }` の試験はどれも限界値 { $limit } に達していないため、寿命と温度指数は曲線の外挿による
    .help = 一部の試験片を、限界値を超えるまで劣化させてください
unchecked-requirement = `{ $name }` は検証されていない。仕様ファイルには、これを使わない寿命判定しかない
    .help = 安全率を求めるには [strength] と [temperature] を追加し、不要なら削除してください。寿命に裕度を持たせるには `service_life` を長くしてください
modes-undecided = { $which }のうち { $count } 個は、破壊状態の記載はあるが割合が不明であるため、凝集破壊率が必要最小値を下回っているおそれがある
    .help = 試験片ごとに破壊状態を一つ書くか、`30% CF / 70% AF` のように割合を書いてください。または、試験所の表記を `columns.failure_mode` に列挙してください
