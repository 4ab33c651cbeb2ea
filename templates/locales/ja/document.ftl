### Entries of the templates.

doc-badge = { $badge ->
    [PASS] { badge-pass }
    [FAIL] { badge-fail }
    [PLAN] { badge-plan }
   *[ERROR] { badge-error }
}
doc-section = { $id ->
    [open] 残る課題
    [requirements] 要求条件
    [environment] 使用環境
    [chain] 安全率
    [strength] 強度・ばらつき・温度
    [factors] 劣化係数
    [life] 寿命判定
    [modes] 試験片の破壊状態
    [plans] 試験計画
    [margin] 裕度
    [assumptions] 仮定値
    [measurements] 付録：測定値
    [models] 付録：候補モデルの比較
    [checks] 付録：注記と確認項目
    [inputs] 付録：入力
   *[approval] 承認
}
doc-link = { link-name }
doc-mechanism = { $name ->
    [heat] 熱
    [moisture] 水分
    [cycling] ヒートサイクル
    [fatigue] 疲労
   *[creep] クリープ
}
doc-entry = { $name }（{ $kind ->
    [phase] 期間
    [cycle] サイクル
    [load] 繰返し荷重
    [series] 時系列
   *[sustained] 持続荷重
}）
doc-outcome = { $outcome ->
    [warned] 警告
    [waived] 適用除外
    [not-run] 未実施
   *[passed] 問題なし
}
doc-method = 方法：{ $method ->
    [fatigue] 疲労。S–N 線図（原賀、3.5 節）とマイナー則による
    [creep] クリープ。マスターカーブ（原賀、3.5 節）とマイナー則による
    [ageing] 経時劣化。加速試験（原賀、3.5 節；マテリアルステージ 22(2)、2022）による
    [thermal-cycling] ヒートサイクル。傾向の外挿（原賀、3.5 節）とコフィン・マンソン則による
    [diffusion] 拡散。フィックの法則（原賀、3.5 節）による
   *[declared] 申告値
}。
doc-fails-on-gaps = 試験には根拠の不足が { $gaps } 件残っており、数値にかかわらず、この接着部の { $life }の使用はまだ承認できない。
doc-scenarios = 仕様ファイルには { $count } 件のシナリオがあり、最も悪いもので判定する。以下にシナリオごとの結果を示す。
doc-open-warnings = 未解決の警告が { $count } 件ある（「残る課題」を参照）。
doc-parameter = { $name ->
    [intercept] 切片
    [initial] 初期値
    [sigma] ばらつき σ
    [activation_energy] 活性化エネルギー
    [humidity_exponent] 湿度指数
    [stress_exponent] 応力指数
    [swing_exponent] 温度幅指数
    [load_ratio] 応力比
   *[other] { $name }
}
doc-assumed = 仮定値
doc-break-even = 分岐値
doc-none = なし
doc-near = { $value }（近い）
doc-range = { $low }～{ $high }
doc-number = 文書番号
doc-revision = 版
doc-date = 日付
doc-project = プロジェクト
doc-customer = 顧客
doc-safety-class = 安全等級
doc-only-plans = 本報告書は、耐用年数 { $life }に対する試験の計画である。検証は行っていない。
doc-looks-feasible = これらの数値によれば、この接着部は本書に示す使用条件で { $life }の使用に耐える見込みがある。
doc-passes = この接着部は、本書に示す使用条件で { $life }にわたり要求条件を満たす。
doc-fails = この接着部が本書に示す使用条件で { $life }の使用に耐えることは、示されていない。
doc-bears = 耐用年数経過後、最も弱い { $share } を除くすべての接着部は、{ $is_bound ->
    [yes] 信頼水準 { $level } で、
   *[no] {""}
}最大荷重 { $load } に対し倍率 { $factor } まで耐える計算となる。必要な倍率は { $minimum } 以上である。
doc-lasts = 寿命判定「{ $name }」では、接着部の { $share } が、要求寿命に対し倍率 { $factor } まで持つ計算となる。
doc-costs-most = 強度低下が最も大きいのは「{ $name }」で、これにより強度は { $share } % になる。
doc-feasibility = これは実現性の概算である。
doc-feasibility-means = データシートや経験による数値に基づいており、この接着部の試験には基づいていない。試験を行う価値があるかを示すものであり、設計の承認に用いてはならない。
doc-assumed-number = 「{ $name }」の{ $parameter } { $value }
doc-rests-on = 判定の前提
doc-label-gap = 根拠の不足：
doc-label-caution = 注意：
doc-bound-misses = 判定は推定値による。その信頼下限は必要最小値に届かない。
doc-life-bound-misses = 判定は推定値による。「{ $name }」の信頼下限は要求寿命に届かない。
doc-label-weakest = 最も弱い根拠：
doc-least-certain = 「{ $name }」の試験。不確かさの { $share } を占める。
doc-fewest-specimens = 「{ $name }」の試験。試験片は { $count } 個である。
doc-nothing-measured = 試験結果は用いていない。入力はすべて申告値で、誤差がないものとして扱う。
doc-label-declared = 試験結果のない申告値：
doc-label-assumed = 仮定値：
doc-label-waived-gap = 適用除外とした根拠の不足：
doc-label-waived = 適用除外：
doc-reason = 理由：{ $reason }
doc-nothing = なし
doc-turns-on = 判定を左右する値
doc-near-means = 信頼下限は、仮定値に誤差がないものとして求めている。仮定値が分岐値になると、結果は必要最小値をちょうど満たす。
doc-entry-column = 項目
doc-evidence = 根拠
doc-evidence-means = 使用条件の各項目に必要な根拠と、それに対応するものを示す。横線は根拠が不要であることを表す。
doc-no-demand = 根拠を必要としない劣化要因：{ $mechanisms }。
doc-gap = 不足
doc-measurements-mean = 用いたすべての結果を、元のファイルの単位で示す。標準偏差は標本標準偏差である。
doc-read-from = 読込元：{ $files }。
doc-conditions = 条件
doc-mean = 平均
doc-deviation = 標準偏差
doc-more-conditions = ファイルには、ほかに { $count } 条件がある。
doc-candidate = 候補
doc-status = 状態
doc-used = 採用
doc-plausible = 妥当
doc-no-fit = 当てはめ不可：{ $cause }
doc-fits-worse = 適合が劣る
doc-other-models = 残る { $count } 件は適合がさらに劣り、その結果は { $low }～{ $high } である。
doc-label-note = 注記：
doc-waiver = 適用除外
doc-reason-column = 理由
doc-unused = { $key }（未使用）
doc-check = 確認項目
doc-outcome-column = 結果
doc-finding = 所見
doc-data = データ
doc-columns-read = 読み込んだ列
doc-rows = 行
doc-sheet = シート { $name }
doc-separator = { $name }区切り
doc-decimal-comma = 小数点はコンマ
doc-decimal-point = 小数点はピリオド
doc-column = { $role } は「{ $header }」列
doc-unused-columns = 未使用：{ $headers }
doc-rows-used = { $count } 行を使用
doc-rows-left-out = { $line } 行目以降の { $count } 行を除外：{ $reason }
doc-the-spec = 仕様ファイル
doc-file = ファイル
doc-unlimited = 無制限
doc-cycles = { $count } サイクル
doc-step = 手順
doc-working = 計算
doc-label-to-do = 対処：
doc-fitted = 試験片 { $count } 個に最尤法で当てはめた。対数尤度は { $likelihood } である。
doc-substrate-broke = うち { $count } 個は材料破壊であった。
doc-ran-out = うち { $count } 個は未破断であった。
doc-drawn-through = { $count } 点の寿命を通る線である。
doc-all-given = パラメータはすべて指定値である。
doc-symbols = T は絶対温度（K）、{ $life }。
doc-label-model = モデル：
doc-label-of-model = { $label }。
doc-parameter-column = パラメータ
doc-value = 値
doc-standard-error = 標準誤差
doc-not-fitted = 当てはめ対象外
doc-open-model = 仕様ファイルがモデルを指定していない場合は、複数のモデルを当てはめる。AICc が小さいほど適合が良い。最良のモデルとの差が 4 以内のもののうち、最も不利なものを採用する。
doc-factor-bound = その { $level } 信頼下限は { $bound } である。
doc-factor-best = 最も適合するモデルでは { $value } となる。
doc-answers = 対応する項目：{ $entries }。
doc-answers-nothing = 対応する暴露項目の指定はない。
doc-source-is = 出典：{ $source }
doc-life-of-diffusion = L は 1/D（h/mm²）である
doc-life-unit = L の単位は時間またはサイクルである
doc-scenario = シナリオ { $name }
doc-life-at-r = 信頼度 R での寿命
doc-contents = 目次
doc-label-fails = 不合格：
doc-would-pass-after-gaps = 根拠の不足を解消した後、合格するための対策。
doc-would-pass = 合格するための対策。
doc-would-pass-means = 次のいずれか一つでよい。最初のものが最も低コストと見込まれる：
doc-gaps = 根拠の不足
doc-warnings = 警告
doc-requirement = 要求項目
doc-service-life = 耐用年数
doc-reliability = 要求信頼度 R
doc-reliability-is = { $reliability }（許容不良率 { $rate }）
doc-max-load = 最大荷重 P_max
doc-minimum = S_y の必要最小値
doc-judged-on = 判定に用いる値
doc-estimates = 推定値
doc-bounds = { $level } 信頼下限
doc-format = 仕様ファイルの形式
doc-format-1 = 1（根拠の不足のうち、対応するもののない暴露だけが不合格となる）
doc-format-2 = 2（未解決の根拠の不足があれば不合格となる）
doc-safety-class-is = { $class }（DIN 2304 および ISO 21368 の区分）。記録のみで、数値には影響しない。規格への適合を主張するものではない。
doc-temperature-range = 温度範囲
doc-adhesive = 接着剤
doc-glass-transition = ガラス転移温度 T_g
doc-substrates = 被着材
doc-treatment = 表面処理
doc-cure = 硬化条件
doc-bond-line = 接着層の厚さ
doc-bond = 接着部
doc-over-the-life = 耐用年数中の合計
doc-answered-by = 対応する根拠
doc-mean-of = 平均 { $value }
doc-humidity = { humidity }
doc-constant = 一定 { $stress }
doc-peak = 最大 { $stress }
doc-load-ratio = 応力比 { $value }
doc-samples = { $count } 点
doc-whole-life = 全期間
doc-haraga = 原賀の方法による（原賀康介「接着接合における長期信頼性の定量化法」）。各基準は耐用年数経過後の強度を求める道筋の一つであり、最も低いもので判定する。
doc-symbols-of-chain = S_y は安全率、F_y は実効接着強度、F_μR0 は初期の平均接着強度、D_y はばらつき係数、T_0 は温度係数、各 γ は劣化係数である。
doc-best-fitting = 最も適合するモデルでは S_y は { $value } となる。判定には、適合するモデルのうち最も不利なものを用いる。
doc-governing-basis = 基準「{ $name }」（判定に採用）
doc-basis = 基準「{ $name }」
doc-replaces = この基準の係数が置き換えるもの：{ $names }。
doc-ratio-to-static = 結果は静的基準の { $ratio } 倍である。
doc-creep-coefficient = これが原賀のクリープによる劣化係数（5.5 節）である。高温疲労試験でのクリープが、T_0 と室温疲労に加えてもたらす強度低下を表す。
doc-link-column = 係数
doc-lower-bound = 信頼下限
doc-strength-left = 残存強度
doc-combination = 係数「組合せ」は、複数の疲労・クリープの係数が二重に有利に見込む分を差し引く。D_y の分は一度だけ見込み、各係数は、それらが示す応力のうち最も高いもので評価する。
doc-uncertainty = 不確かさの内訳
doc-uncertainty-means = { $level } 信頼下限は、試験片の数が限られていることを考慮し、申告値には誤差がないものとしている。全データの不確かさをまとめて乱数で評価しているため、各係数の信頼下限の積とは一致しない。この表の先頭の試験を拡充すると、信頼下限は最も大きく上がる。
doc-share = 割合
doc-declared = 申告値
doc-from-specimens = 試験片 { $count } 個による
doc-batches = { $count } ロット
doc-censored = { $count } 個が材料破壊
doc-initial-strength = 初期強度（原賀、3.2 節）
doc-conversion = 試験片から接着部への換算
doc-source = 出典
doc-scatter = 耐用年数経過後のばらつき（原賀、3.3 節）
doc-worst-temperature = 最も不利な温度 { $at }（原賀、3.4 節）
doc-temperature-working = T_0 = min(1, 強度/F_μR0) = min(1, { $strength }/{ $initial }) = { $value }
doc-quantity = 項目
doc-life-margin = 裕度（1 以上が必要）
doc-life-passes = { $margin }：合格
doc-life-fails = { $margin }：不合格
doc-required = 要求寿命
doc-life-ends = 寿命とみなす状態
doc-life-at-reliability = 信頼度 R での寿命
doc-life-best = 同上（最も適合するモデル）
doc-life-bound = その { $level } 信頼下限
doc-no-scatter = なし（寿命にばらつきがない）
doc-median = 寿命の中央値
doc-fails-in-service = 使用中に故障する割合
doc-at-most-half = 半数以下
doc-over-half = 半数超
doc-failure-rate = 平均故障率
doc-answers-row = 対応する項目
doc-whole-service = 耐用年数の全期間
doc-prediction = 予測の条件
doc-modes-mean = この方法は、初期の試験片と、各係数で最も厳しく暴露した試験片について、凝集破壊率の平均が { $least } % 以上であることを前提とする。材料破壊は凝集破壊率に算入しない。
doc-cohesive = 凝集破壊
doc-mixed = 混合破壊
doc-interfacial = 界面破壊
doc-substrate = 材料破壊
doc-unknown = 不明
doc-cohesive-share = 凝集破壊率
doc-plans-mean = 各試験は実使用と同じ損傷を与える。試験の長さは、実使用の長さを加速係数で割ったものである。
doc-plan = 計画
doc-test = 試験
doc-length-at = { $conditions } で { $length }
doc-stands-for = 相当する実使用
doc-service-of = { $entries } の { $service }
doc-acceleration = 加速係数
doc-vapour-pressure = 試験時の水蒸気圧
doc-model = モデル
doc-margin-without-gaps = これらの数値は、未解決の根拠の不足を考慮していない。
doc-all-else-held = 他の条件が仕様どおりの場合
doc-margin-caveat = 安全率のみの値（{ $names } が先に不合格となるおそれがある）
doc-area-share = 設計値の { $percent } %
doc-highest-load = 合格する荷重の上限
doc-smallest-area = 合格する接着面積の下限
doc-highest-cv = 合格する CV_0 の上限
doc-expected-defects = P_max での予想不良率
doc-longest-life = 合格する耐用年数の上限（回数と時間も比例して増減）
doc-not-given = 値なし
doc-grid-with-bounds = 許容不良率と接着面積を変えた場合の S_y。括弧内は信頼下限である。不合格となる欄には ✗ を付けた。
doc-grid = 許容不良率と接着面積を変えた場合の S_y。不合格となる欄には ✗ を付けた。
doc-defect-rate = 許容不良率
doc-area-times = 面積 × { $ratio }
doc-assumptions-mean = これらはデータから求めた値ではなく、信頼下限では誤差がないものとして扱う。他の条件を変えずに分岐値にすると、結果は必要最小値をちょうど満たす。「近い」は 1/2～2 倍の範囲内を指す。試験計画の場合や、妥当な範囲のどの値でも判定が変わらない場合、分岐値はない。
doc-key = キー
doc-made-from = bondlife { $version } により { $path } から作成。必要最小値と比べる結果は切り捨てて示す。
doc-translation = この文面は言語モデルが英語から翻訳したもので、日本語を母語とする人の校閲はまだ受けていない。
doc-feasibility-approves-nothing = 実現性の概算は設計を承認するものではない。以下の署名は概算の確認に限られる。
doc-approval-of-scenarios = 上記の入力に基づく、{ $title } の全シナリオに対する判定「{ $verdict }」について。
doc-approval = 上記の入力に基づく、{ $title } に対する判定「{ $verdict }」について。
doc-digest = 仕様ファイルの SHA-256（先頭部分）：
doc-role = 役割
doc-name = 氏名
doc-signature = 署名
doc-prepared = 作成
doc-checked = 照査
doc-approved = 承認
doc-revision-is = 版 { $revision }
doc-figure-title = { $title }。
doc-index = 接着部一覧
doc-verdict = 判定
doc-report = 報告書
doc-result = 結果
doc-side-by-side = 比較
doc-made-by = bondlife { $version } により作成。
doc-scatter-growth = ばらつきの増加率 k = { $value }
doc-passes-with-gaps = { $life }の使用に対する数値は最小値を満たすが、根拠の不足が残っており、旧形式の仕様ファイルであるために合格となっている。
doc-load-unchecked = 最大荷重は検証されていない。仕様ファイルに強度がなく、荷重に依存する寿命判定もない。
doc-reference = 申告寿命とその条件
doc-of-deciding-scenario = 判定を決めるシナリオ「{ $name }」について：
