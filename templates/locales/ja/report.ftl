### Entries of `report`.

## Verdicts

badge-pass = 合格
badge-fail = 不合格
badge-error = エラー
badge-plan = 計画
compared-with-minimum = { $meets ->
    [yes] { $value } ≥ { $minimum }
   *[no] { $value } < { $minimum }
}
headline-bound-governs = S_y の { $level } 信頼下限 { $bound }（推定値 { $estimate }）
headline-estimate-governs = S_y { $estimate }（{ $level } 信頼下限 { $bound }）
headline-without-bound = S_y { $estimate }
headline-life-margin = 寿命判定 { $name }：裕度 { $margin }
headline-life-undamaged = 寿命判定 { $name }：損傷なし
headline-gaps = 根拠の不足 { $gaps } 件
headline-feasibility = 実現性の概算であり、承認ではない
headline-of-scenario = シナリオ { $scenario }：{ $headline }
name-with-scenario = { $name } [{ $scenario }]
headline-only-plans = 試験計画のみで、検証はしていない
headline-not-evaluated = 未評価：エラー { $errors } 件
tally = 仕様ファイル { $specs } 件：{ $outcomes }
tally-empty = 仕様ファイル 0 件
tally-passed = 合格 { $count } 件
tally-failed = 不合格 { $count } 件
tally-not-evaluated = 未評価 { $count } 件

## Shared by several outputs

report-fails = 不合格：{ $reason }
report-help = 対処：{ $help }
report-safety-factor = S_y
report-lower-bound = 信頼下限
report-cycles = { $cycles } サイクル
rate-below = { $least } 未満
result-not-serialised = 結果を JSON として書き出せない：{ $cause }
    .help = 仕様ファイルとデータを添えて報告してください

## Terminal

terminal-error = エラー
terminal-warning = 警告
terminal-help = 対処
terminal-note-code = 注記[{ $code }]
terminal-waived-code = 適用除外[{ $code }]
terminal-waiver-reason = 理由：{ $reason }
terminal-open-warnings = 未解決の警告 { $open } 件
terminal-waived-warnings = 適用除外 { $waived } 件
terminal-explain-hint = コードの詳細を見るには、たとえば `bondlife explain { $code }` を実行してください。

terminal-basis = 基準
terminal-other-basis = { link-name }
terminal-method = { $method ->
    [fatigue] 疲労
    [creep] クリープ
    [ageing] 経時劣化
    [thermal-cycling] ヒートサイクル
    [diffusion] 拡散
   *[declared] 申告値
}
terminal-governing-basis = { link-name }（採用）
terminal-initial-strength = F_μR0 ({ $unit })
terminal-strength-measured = 試験片 { $specimens } 個、変動係数 { $cv }
terminal-strength-declared = 申告値、変動係数 { $cv }
terminal-link = × { $symbol } { link-name }
terminal-scatter = k = { $k }, z = { $z }
terminal-worst-temperature = { $worst } での値
terminal-temperature-declared = 申告値
terminal-effective-strength = = F_y ({ $unit })
terminal-max-load = P_max = { $load } { $unit }

terminal-link-combination = × 組合せ
terminal-margins-caution = 注意
terminal-margins-leave-out-gaps = これらの裕度は、根拠が不足している分の低下を含まない
terminal-combination = 疲労とクリープの組合せ

mechanism-heat = 熱
mechanism-moisture = 水分
mechanism-cycling = ヒートサイクル
mechanism-fatigue = 疲労
mechanism-creep = クリープ
terminal-evidence = 根拠
terminal-evidence-gap = 不足
terminal-evidence-waived = 適用除外
terminal-evidence-with-gap = { $names }（不足）
terminal-assumed = 仮定値
terminal-assumed-value = 値
terminal-break-even = 分岐値
terminal-no-break-even = 妥当な範囲内にはない
terminal-near-break-even = { $value }（近い）

terminal-life-check = 寿命判定
terminal-life-required = 要求寿命
terminal-life-at-reliability = R での寿命
terminal-life-median = 中央値
terminal-life-model = モデル
terminal-life-unlimited = 無制限
terminal-best-fit = 最良適合
terminal-best-fitting = 最も適合するモデルでは { $value }
terminal-method-and-best-fit = { $method }；最も適合するモデルでは { $gamma }
terminal-end-of-life = { $name } の寿命の終点
terminal-thermal-index = { $name } の温度指数
terminal-index-in-full = { $index }、信頼下限 { $lower }；半減温度幅 { $kelvin } K
terminal-prediction = 予測
terminal-prediction-at = 条件 { $conditions }

terminal-plan = 計画 { $name }
terminal-plan-hours = { $conditions } で { $hours } h
terminal-plan-cycles = { $conditions } で { $cycles } サイクル
terminal-plan-without-length = { " " }条件 { $conditions }
terminal-plan-acceleration = 加速係数 { $factor }
terminal-plan-vapour = 水蒸気圧 { $pressure } hPa
terminal-plan-no-damage = 実使用では損傷が生じない

terminal-would-pass = { $is_first ->
    [yes] 合格するには：{ $remedy }
   *[no] { "      " }または：{ $remedy }
}
terminal-highest-cv = CV_0 の上限
terminal-area-and-share = { $area } mm²、設計値の { $percent } %
terminal-highest-load = 荷重の上限
terminal-smallest-area = 面積の下限
terminal-share-of-area = 設計値の { $percent } %
terminal-margin-caveat = { $value }（S_y のみの値。{ $life_checks } が先に不合格となるおそれがある）
terminal-longest-life = 耐用年数の上限
terminal-life-and-its-limit = { $life }：{ $limit }
terminal-expected-defects = 予想不良率
terminal-uncertainty = 不確かさ
terminal-share-of-uncertainty = { link-name } { $percent } %

## The test programme

programme-title = { $name } の試験
programme-heading = { $title }（耐用年数 { $life }）
programme-strength = 初期強度
programme-strength-specimens = 室温で試験片 { $recommended } 個（最低でも { $least } 個）
programme-temperature = 強度の温度依存性
programme-temperature-range = { $coldest }～{ $hottest } を網羅する：{ $temperatures } で試験片各 5 個
programme-temperature-constant = { $temperatures } で試験片各 5 個
programme-temperature-unknown = 試験すべき温度を表示するには、[environment] に `temperature_range` を追加してください
programme-fatigue = 疲労
programme-fatigue-service = 実使用で { $cycles } サイクル
programme-fatigue-service-stress = 実使用で最大 { $stress } { $unit }、{ $cycles } サイクル
programme-fatigue-test = { $cycles } サイクルまでの S–N 線図、{ $temperatures } で試験片各 15 個
programme-cycling = ヒートサイクル
programme-cycling-service = 実使用で { $low }～{ $high }、{ $cycles } サイクル
programme-cycling-test = { $cycles } サイクルまで試験し、0 サイクルとほか 4 水準で試験片各 5 個
programme-heat = 熱劣化
programme-heat-not-needed = この T_g で劣化が始まる { $threshold } に達する期間や時系列はないため、乾熱試験は不要である。ただし、各項目には何らかの係数か適用除外が必要である
programme-heat-hot-days = この T_g で劣化が始まる { $threshold } 以上となるのは { $days } 日である。10 °C 2 倍則によれば、次のいずれか一つが、この日数とそれより低温の期間を合わせたものに相当する：
programme-heat-all-days = `glass_transition` がないため、{ $days } 日すべてを算入する。10 °C 2 倍則によれば、次のいずれか一つがこれに相当する：
programme-heat-oven = { $above_glass ->
    [yes] { $temperature } で { $days } 日（{ $hours } h）、T_g を超える
   *[no] { $temperature } で { $days } 日（{ $hours } h）
}
programme-heat-activation-energy = 活性化エネルギーを求めるには、このうち 3 条件以上を実施し、4 時点で各 5 個の試験片と、初期(未暴露)試験片 10 個を用いる
programme-humidity = 湿度
programme-humidity-high = 実使用で { $highest } % RH に達するため、湿熱試験または吸水試験が必要である
programme-humidity-hot = 実使用では { $highest } % RH 以下だが、高温時の水蒸気圧が { $harmless } hPa を超えるため、湿熱試験または吸水試験が必要である
programme-humidity-low = 実使用では { $highest } % RH 以下である
programme-humidity-unknown = 仕様ファイルに湿度の指定がない。{ $harmless } % RH を超える場合は試験が必要である
programme-humidity-vary-apart = 警告：湿度は温度と独立に変え、少なくとも一つの温度で 2 水準の湿度を試験してください。
programme-humidity-confounded = 相対湿度が同じなら高温の試験ほど水分も多くなり、活性化エネルギーは見かけの値にすぎない。
programme-demands = 使用条件から根拠が必要となる項目
programme-creep = クリープ
programme-creep-test = 持続荷重 { $stress } { $unit }：{ $hottest } で、3 水準以上の一定荷重をかけて試験片を破断させる
programme-order-hint = 試験依頼書と記入シート、およびそれを読み込む仕様ファイルを作るには、`--out DIR` を付けてください。
programme-plans = 仕様ファイル内の計画

## The comparison with a revision

diff-headline = { $weakenings ->
    [0] 緩和なし；{ $tally }；変更 { $changed } 件
   *[other] 緩和 { $weakenings } 件；{ $tally }；変更 { $changed } 件
}
diff-before-and-after = { $before } → { $after }
diff-status = { $status ->
    [added] 追加
    [removed] 削除
    [changed] 変更
   *[unchanged] 変更なし
}
diff-value-absent = なし
diff-safety-factor = S_y { $values }
diff-lower-bound = 信頼下限 { $values }
diff-life-margin = { $name } の裕度 { $values }
diff-cause = { link-name } ×{ $ratio }
diff-weakening = { $key }：{ $values }（{ $meaning }）
diff-row-result = 結果
diff-row-causes = 要因
diff-row-weakened = 【緩和】
diff-row-note = 注記
diff-row-fails = 不合格
diff-row-waived = 適用除外

## CI annotations, job summaries and pull-request comments

ci-waived = 適用除外：{ $reason }
ci-requirement-missed = この設計は仕様ファイルの要求条件を満たしていない。

comment-problems = 問題
comment-open-warnings = 未解決の警告
comment-waived = 適用除外
comment-not-passing = 合格していないもの
comment-weakenings = 緩和
comment-weakenings-need-reasons = いずれも合格しやすくなる変更であり、理由が必要である。
comment-results = 結果
comment-notes = 注記
comment-warnings-and-waivers = 警告と適用除外
comment-column-spec = 仕様ファイル
comment-column-verdict = 判定
comment-column-result = 結果
comment-column-causes = 要因
comment-column-key = キー
comment-column-values = 変更前 → 変更後
comment-column-meaning = 意味
comment-finding = { $location } の `{ $code }`：{ $finding }。 *対処：* { $fix }
comment-waived-finding = { $location } の `{ $code }`：{ $finding }。 *理由：* { $reason }
comment-cut-short = … ほか { $left_out } 件。`--format json` で一覧できる。

## Templates

template-misspelt = `{ $name }`（`{ $similar }` の誤りではありませんか？）
template-fails = テンプレートを展開できない：{ $kind }
template-fails-with-detail = テンプレートを展開できない：{ $kind }：{ $detail }
template-check-spelling = つづりを確認してください。`spec` のフィールドは `bondlife schema --result` で確認できます
template-compare-with-built-in = `bondlife templates DIR` で書き出される組込みのテンプレートと比べてください

## The inspection of a file

inspect-sheet = シート `{ $title }`
inspect-range = セル { $range }
inspect-heading = { $place }：{ $kind }、{ $count } 行
inspect-unread = { $place }：読み込んでいない
inspect-kind-log = 温湿度ログ
inspect-kind-uptake = 吸水率
inspect-kind-ageing = 経時劣化後の強度
inspect-kind-cycling = ヒートサイクル後の強度
inspect-kind-temperature = 温度別の強度
inspect-kind-lives = 寿命
inspect-kind-strength = 初期強度
inspect-kind-curve = 試験片 1 個の測定曲線
inspect-column = 列
inspect-role = 役割
inspect-unit = 単位
inspect-no-role = なし
inspect-left-out = 除外
inspect-count = 個数
inspect-lines = 最初の該当行
inspect-first-rows = 読込結果
inspect-mean = { $of } の平均
inspect-paste = 仕様ファイルへの記入例（パスは仕様ファイルのフォルダーから見たものにしてください）：

## Specs and scenarios side by side

compare-corner = 仕様ファイル
compare-verdict = 判定
compare-estimate = { $badge }（概算）
compare-open-gaps = 根拠の不足
compare-basis = 採用した基準
compare-area = 必要面積
compare-life-margin = { $name } の寿命の裕度
square-millimetres = { $area } mm²
ci-what-would-pass = 理由と、合格に必要な変更は `bondlife check` で確認してください。
diff-weakening-without-values = { $key }：{ $meaning }
