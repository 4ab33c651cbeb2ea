### What the methods refuse, and their working.

conditions = { $conditions }
shape-strip = 帯状、幅 { $width } mm
shape-rectangle = 長方形、{ $width } mm × { $length } mm
shape-disc = 円形、直径 { $diameter } mm
step-factor = 劣化係数

## Strength and temperature

no-initial-scatter = { $count ->
    [1] 試験片 1 個ではばらつきが求まらない
   *[other] すべての試験片の強度がまったく同じで、ばらつきがない
}
    .help = { $least } 個以上の試験片について、個々の結果を丸めずに与えてください
temperature-range-missing = T_0 を求めるには使用温度範囲が必要である
    .help = [environment] に `temperature_range = ["-40 °C", "100 °C"]` を追加してください
temperature-not-covered = 使用温度は { $cold }～{ $hot } にわたるが、試験は { $coldest_test }～{ $hottest_test } にとどまる
    .help = { $untested } またはその外側の温度で強度を試験してください。強度は数度の差で急落することがあるため、外挿はしません

## Declared factors

gain-earns-nothing = { $load } は初期強度を上回る。強度の増加は見込まないため、1 を用いる
    .help = 値とその単位を確認してください
unsourced-value = `{ $name }` は出典のない申告値である
    .help = 審査者が確認できるよう、`source = "Test report 17, figure 9"` のように追加してください
has-a-source = 出典がある
step-declared = この耐用年数に対する申告値
step-declared-ratio = { step-declared }
    .working = γ = { $value }
step-declared-strength = { step-declared }
    .working = γ = min(1, 強度/F_μR0) = { $strength } / { $mean } = { $value }

## Fatigue and creep

creep-has-no-amplitude = 持続荷重には振幅も変動範囲もない
    .help = `measure` を削除し、荷重そのものを与えてください
step-creep-service = 実使用
    .working = 最大 { $highest } で { $amount }
step-fatigue-service = 実使用
    .working = 最大 { $highest } で { $amount }（試験の応力比 { $load_ratio } での値）
step-median-multiple = 半数の接着部が耐える、使用応力に対する倍率
    .working = λ_0.5 = { $endured } / { $highest } = { $median }
step-tail-multiple = 割合 R の接着部が耐える倍率
    .working = λ_R = { $endured } / { $highest } = { $tail }
step-safer-multiple = 両者のうち安全側の値
    .working = λ = min(λ_0.5, λ_R/D_y) = min({ $median }, { $tail }/{ $dispersion }) = { $multiplier }；{ $tail_governs ->
        [yes] 寿命のばらつきが D_y で見込む分より大きいため、分布の裾で決まる
       *[no] 中央値で決まる
    }
step-rupture-factor = { step-factor }
    .working = γ = min(1, λ · P_max/F_μR0) = min(1, { $multiplier } × { $max_load }/{ $mean }) = { $gamma }

## Ageing and thermal cycling

tested-cycle-not-given = 試験したサイクルの温度幅の指定がない
    .help = `test = { "{" } low = "-20 °C", high = "60 °C" { "}" }` または `swing` 列を追加してください
step-share-of-life = 特性寿命 L のうち実使用で消費する割合
    .working = { $miner_sum }
step-equivalent-cycles = 実使用を最も厳しい試験に換算したサイクル数
    .working = { $miner_sum }
step-path-factor = { step-factor }
    .working = γ = { $formula } = { $filled_in } = { $gamma }
summaries-are-normal = 平均と標準偏差のデータは、誤差を正規分布とする場合にしか当てはめられない
    .help = `distribution` を削除するか、個々の試験片の値を与えてください
step-against-controls = 最初の測定までに強度が低下したため、初期(未暴露)試験片に対する比に補正
    .working = γ = { $of_curve } × 曲線の始点 / 初期(未暴露)試験片 = { $of_curve } × { $ratio } = { $gamma }
step-shown-loss = 実使用で到達する範囲内で試験片が曲線を下回ったため、実測値を採用
    .working = γ = その最低の平均値 / 初期(未暴露)試験片 = { $gamma }
steady-loss-fits-too = `{ $name }` は原賀の対数型の劣化曲線に基づき γ = { $used } としているが、一定速度の低下も同等以上に適合し、その場合は { $other } となる
    .help = 低下が緩やかになるのを確認できるまで、サイクル数を増やして試験してください。または、`path = "zero-order"` で安全側をとってください
step-cohesive-failure = 前提
    .working = 試験片が凝集破壊することを前提に、傾向を外挿する
step-time-to-threshold = 保持率が { $threshold } になるまでの使用時間
    .working = { $time }
step-thermal-index = 温度指数：そこまでに { $hours } h かかる温度
    .working = { $index }

## The no-loss rule

days-of-test = { $days } 日間
days-of-test-at = { $conditions } で { $days } 日間
rule-none = 加速なし
rule-fixed-energy = 固定した活性化エネルギーによる
rule-ten-degree = 10 °C 2 倍則による
rule-fixed-model = 固定したモデルによる
if-test-as-hot = 試験温度が使用温度以上であった場合に成り立つ
for-no-energy = 仮定した換算則でのみ成り立ち、どの活性化エネルギーでも成り立たない
for-any-energy = 試験が実使用より長いため、活性化エネルギーによらず成り立つ
if-energy-above = 活性化エネルギーが { $low } eV 以上の場合に成り立つ
if-energy-below = 実使用のほうが高温であるため、活性化エネルギーが { $high } eV 以下の場合に成り立つ
if-energy-between = 活性化エネルギーが { $low }～{ $high } eV の場合に成り立つ
test-too-short = { $tested }の試験では低下がなかったが、実使用は { $equivalent }に相当する（{ $rule }）
    .help = 試験を { $days } 日（{ $hours } h）まで延長するか、より高温で試験してください。この接着剤についての出典があれば、`fixed.activation_energy` を指定することもできます
test-too-blunt = 試験の精度が足りず、低下の有無を判断できない：{ $tested }の試験後の強度保持率は約 { $measured } % だが、{ $lowest } % まで下がっている可能性がある
    .help = 試験片を増やしてください。時間 0 の初期(未暴露)試験片と、最長時間の試験片が最も効果的です。または、2 水準の温度で低下が現れるまで、より高温で試験してください
level-below-start = 強度は { $tested }の試験まで横ばいだが、劣化前の { $start } に対して { $lowest } % まで下がっている可能性がある
    .help = 同じロットの初期(未暴露)試験片を時間 0 の行として追加し、短時間の暴露もいくつか追加してください
service-near-loss = 実使用は { $met } に達し、{ $tested } を超える唯一の試験では低下が見られる
    .help = 低下が生じる温度をもう 1 水準試験するか、`fixed.activation_energy` を指定してください
no-degradation = `{ $name }` は { $tested }の試験で低下がなかったため、γ = 1 とする。これは、{ $proviso }
    .help = 2 水準の温度で低下が現れるまで、より高温で試験してください。または、活性化エネルギーの根拠を示して適用除外にしてください
step-loss-free-test = 低下のなかった最も高温の試験
    .working = { $tested }；信頼水準 { $confidence } で保持率は { $retention } % 以上（必要な値は { $required }）
step-service-as-test = 実使用をその条件に換算
    .working = { $service } は { $days } 日に相当（{ $rule }）
step-no-loss-factor = { step-factor }
    .working = γ = 1（{ $proviso }）

## Diffusion

diffusion-needs-shape = 水分は端部から浸入するため、拡散の計算には接着部の形状が必要である
    .help = [joint] に `shape = { "{" } kind = "rectangle", width = "60 mm", length = "30 mm" { "}" }` を追加してください
step-diffusivity = 拡散係数
    .working = { $temperature } で D = { $diffusivity } m²/s、E = { $energy } eV
step-diffusion-wettest-first = 最も不利な時点までの拡散（高湿の期間から順に並べた場合）
    .working = { $service } で τ = Σ D·t = { $tau } mm²
step-diffusion = 使用期間中の拡散
    .working = { $service } で τ = Σ D·t = { $tau } mm²
step-saturation = フィックの法則による平均飽和度
    .working = M = { $saturation }（{ $shape }）
step-edge = 端部の水分濃度
    .working = { $follows_seasons ->
        [yes] c_s = { $edge }：1 年以内に飽和度が半分を超えるため、最も高湿の季節の値
       *[no] c_s = { $edge }：RH/100 を D·t で重み付けした平均
    }
step-wet-factor = { step-factor }
    .working = γ = 1 − (1 − 吸水時の保持率) · c_s · M = 1 − (1 − { $wet }) × { $edge } × { $saturation } = { $gamma }
step-wet-table-factor = { step-factor }
    .working = γ = 各濃度での保持率（{ $points }）の接着部全体での平均 = { $gamma }
wet-point = 濃度 { $concentration } で { $retention }

## Life checks

swing-needs-cycles = 温度幅の項がある場合、寿命はサイクル数で数える
    .help = 寿命を `cycles` で与えてください
amplitudes-need-load-ratio = 振幅や変動範囲を最大値に換算するには、試験の応力比が必要である
    .help = [{ $key }] に追加してください。たとえば両振りの試験なら `load_ratio = -1` です
reference-sets-no-intercept = この参照値からはモデルの切片を決められない
    .help = `intercept` を固定している場合は削除し、損傷が生じる参照条件を与えてください
life-falls-short = `{ $name }` の要求信頼度での寿命は { $life } だが、{ $required } が必要である
step-life-used = L のうち実使用で消費する割合
    .working = { $miner_sum }
step-mixed-life = この条件の組合せでの L
    .working = L = { $required } / u = { $life }
step-life-at-reliability = 割合 1 − R が故障するまでの寿命
    .working = L · exp(σ · ε_R) = { $life } × exp({ $sigma } × { $score }) = { $quantile }

## Plans

plan-without-model = この計画にはモデルがない
    .help = `model` を追加してください
test-never-ends = このモデルでは試験で損傷が生じないため、試験が終わらない
    .help = より厳しい試験条件を選んでください
model-and-parameters = { $parts }
parameter = { $name } { $value }
parameter-with-unit = { $name } { $value } { $unit }

## Losses that no line follows

post-cure = `{ $name }` では、後硬化した場合のように、どの条件でも最初の取出しの値が初期(未暴露)試験片より良い。このため初期(未暴露)試験片は除外し、硬化後の状態を起点に変化を評価する
    .help = この向上分は見込みません。確かめるには、初期(未暴露)試験片も後硬化させてください
no-further-degradation = `{ $name }` は { $tested }の試験で低下傾向を示さず、最も低い時点の値から γ = { $gamma } とする。これは、{ $proviso }
    .help = 2 水準の温度で傾向が現れるまで、より高温で試験してください。または、活性化エネルギーの根拠を示して適用除外にしてください
step-level-loss-factor = { step-factor }
    .working = γ = 初期(未暴露)試験片を有意に下回る最低の平均値 / 初期(未暴露)試験片の平均値 = { $gamma }（{ $proviso }）
swing-exponent-not-found = `{ $name }` のデータからは温度幅と低下の関係が分からないため、コフィン・マンソン則の指数を { $exponent } と仮定する
    .help = 2 水準の温度幅で低下が現れるまで試験を続けるか、`fixed.swing_exponent` を設定してください
only-the-harmful-swing = この指数では `{ $name }` のすべての温度幅を一本の曲線で表せないため、低下が最も大きかった { $swing } の試験だけを用いる
    .help = 2 水準の温度幅で低下が現れるまで試験を続けてください

## Properties

name-of-strength = 強度
name-of-property = { $name }
property-end = { $name } が { $initial } から { $limit } まで{ $is_rising ->
    [yes] 上昇する
   *[no] 低下する
}
property-changes-at-once = `{ $name }` の特性値は、最初の測定までに限界値の方向へ変化していた。このため曲線は初期(未暴露)試験片を除いて当てはめ、しきい値は初期(未暴露)試験片の値に対する割合とする
    .help = この初期の変化が分かるよう、短時間の暴露をいくつか追加してください
property-rises-from-zero = 上昇する特性値は初期値に対する倍率で扱うため、0 にはできない
    .help = 圧縮永久ひずみの代わりに回復率を使うなど、残っている量を与え、限界値もそれに合わせてください
property-leaves-its-limit = { $is_rising ->
    [yes] 限界値は初期の値（約 { $start }）より高いが、特性値は低下している
   *[no] 限界値は初期の値（約 { $start }）より低いが、特性値は上昇している
}。限界値から遠ざかっているか、当初から限界値を超えていたことになる。後硬化による向上は見込まない
    .help = `threshold` は `"50 %"` のような割合で、低下する特性なら 100 % 未満、上昇する特性なら 100 % 超にしてください。`limit` は列と同じ単位で与えてください
property-does-not-change = 特性値に有意な変化がないため、限界値に達するまでの時間を求められない
    .help = 2 水準の温度で変化が現れるまで、より高温で、またはより長く劣化させてください。低下しない強度は `ageing` の係数として扱えます
property-changes-in-one-oven = 特性値は最も高温の恒温槽でしか変化しておらず、活性化エネルギーが求まらない
    .help = 別の温度でも変化が現れるまで劣化させてください。この材料についての出典があれば、`fixed.activation_energy` を指定することもできます
step-property-at-reliability = 割合 1 − R が限界値を超えるまでの寿命
    .working = u = { $used } で中央値と限界値の差が { $score } × σ（σ = { $sigma }）となる；L · u = { $life } × { $used } = { $quantile }
step-property-median = 中央値が限界値に達するまでの寿命
    .working = r = { $formula } として、{ $is_rising ->
        [yes] 初期値 / r
       *[no] 初期値 · r
    } は u = { $used } で限界値に達する；L · u = { $median }
step-thermal-index-bound = その { $confidence } 信頼下限
    .working = { $lower } °C
step-halving-interval = 半減温度幅：所要時間が { $hours } h になる温度上昇
    .working = { $kelvin } K
step-median-alone = 寿命の中央値
    .working = L = { $quantile }（すべての寿命を通る曲線による）
past-the-limit-at-once = `{ $name }` では、ばらつきまたは初期の変化のために、割合 1 − R より多くの試験片が当初から限界値を超えており、寿命は 0 となる
    .help = 限界値を初期の値と照らし合わせてください。限界値を緩めるか、ばらつきを減らせば、寿命が求まります
medians-alone = `{ $name }` の寿命データは曲線を決めるのにちょうどの数しかないため、求まるのは中央値だけで、ばらつきも信頼下限も得られない
    .help = 半数の接着部はこれより早く故障します。より高い信頼度を求めるには、試験片を増やしてください

## Tests that are still running

test-still-running = `{ $name }` は試験がさらに進むまで判定できないため、S_y には現時点までの低下しか含まれていない：{ $cause }
step-loss-so-far = 現時点までの値（使用期間全体の値ではない）
    .working = γ = 最低の平均値 / 最初の平均値 = { $gamma }
step-controls-are-a-floor = この試験では被着材が初期強度より低い強度で破壊し、その範囲の低下が見えないため、初期強度に対する比に補正
    .working = γ = { $of_curve } × 試験開始時の強度 / F_μR0 = { $of_curve } × { $ratio } = { $gamma }
step-shown-end = 試験片が曲線より早く限界値を超えたため、実測値を採用
    .working = 平均値が限界値内にあった最後の暴露時間（実使用に換算） = { $life }
step-uncured-past-the-limit = 後硬化するまでは、割合 1 − R より多くの初期(未暴露)試験片が限界値を超えているため、実測値を採用
    .working = 寿命 = { $life }
past-the-limit-before-the-curve = `{ $name }` には、曲線より早く平均値が限界値を超えた試験片があるため、寿命はその直前の取り出し時点までとする
    .help = グラフを確認し、その時点の試験をやり直して、前後の暴露時間を追加してください
