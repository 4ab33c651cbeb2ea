### The titles, axes, legends and captions of the plots.

sentences = { $sentences }

## Titles

figure-cascade = 初期強度から F_y までの低下
figure-distributions = 初期と耐用年数経過後の強度分布
figure-over-time = S_y の経年変化
figure-log-temperature = { $name } の温度
figure-log-humidity = { $name } の湿度
figure-normal-probability = 正規確率プロット
figure-temperature = 強度の温度依存性
figure-larson-miller = ラーソン・ミラープロット
figure-sn = S–N 線図
figure-master-curve = マスターカーブ
figure-life-stress = 応力と寿命の関係
figure-arrhenius = アレニウスプロット
figure-life-humidity = 湿度と寿命の関係
figure-life-swing = 温度幅と寿命の関係
figure-lognormal-probability = 対数正規確率プロット
figure-weibull-probability = ワイブル確率プロット
figure-uptake = 吸水率の経時変化
figure-retention-time = 保持率の経時変化
figure-retention-cycles = サイクル数と保持率の関係
figure-property-time = 特性値の経時変化
figure-straight = 値の経時変化
figure-logarithm = 値の対数の経時変化
figure-reciprocal = 値の逆数の経時変化
figure-moisture = 接着部内の水分分布

## Axes

axis-log-years = ログ上の時間（年）
axis-log-days = ログ上の時間（日）
axis-service-years = 使用期間（年）
axis-service-days = 使用期間（日）
axis-hours = 時間（h）
axis-days = 時間（日）
axis-cycles-of = { $conditions } のサイクル数
axis-life-hours = 寿命（h）
axis-life-cycles = 寿命（サイクル）
axis-larson-miller = T · (C + log t) / 1000、t は h
axis-time-to-threshold = { $is_rising ->
    [yes] { $threshold } に達する時間（h）
   *[no] { $threshold } に低下する時間（h）
}
axis-share-of-initial = 初期値に対する割合（%）
name-in-unit = { $name }（{ $unit }）
axis-logarithm-of = ln { $name }
axis-reciprocal-of = 1 / { $name }
axis-temperature = 温度（°C）
axis-reciprocal-temperature = 温度（°C、1/T 目盛）
axis-humidity = 相対湿度（%）
axis-stress = 応力（{ $unit }）
axis-swing = 温度幅（K）
axis-strength = 強度（{ $unit }）
axis-initial-strength = 初期強度（{ $unit }）
axis-retention = 保持率（%）
axis-uptake = 吸水率（飽和比 %）
axis-depth = 端部からの距離（mm）
axis-water = 水分（飽和比 %）
axis-share-weaker = 累積確率（%）
axis-share-failed = 累積故障率（%）
axis-frequency = 相対度数
axis-safety-factor = S_y
row-initial = F_μR0
row-link = × { $value } { link-name }

## Legends

legend-specimens = 試験片
legend-controls = 初期(未暴露)試験片
legend-run-outs = 未破断
legend-substrate-failures = 材料破壊
legend-limit = 限界値
legend-mean = 平均
legend-means = 平均
legend-extremes = 最小～最大
legend-normal = 正規分布
legend-fit = 当てはめ線
legend-joint-fit = 全条件での当てはめ
legend-fitted-alone = 条件ごとの当てはめ
legend-median-life = 寿命の中央値
legend-extrapolated = 外挿
legend-band = { $coverage } 区間
legend-range-in-service = 実使用での { $coverage } 範囲
legend-service = 実使用
legend-service-range = 使用範囲
legend-lowest-in-service = 使用範囲での最低値
legend-end-of-service = 耐用年数到達時
legend-service-as-time = 実使用（時間換算）
legend-service-as-time-at = 実使用（{ $conditions } 換算）
legend-after = { $time }後
legend-strength-left = 残存強度
legend-strength-lost = この段階での低下
legend-max-load = P_max
legend-max-load-is = P_max = { $load }
legend-effective-strength = F_y
legend-initial = 初期
legend-end-of-life = 耐用年数経過後（予測）
legend-estimate = 推定値
legend-lower-bound = { $confidence } 信頼下限
legend-minimum = 必要最小値

## Captions

caption-cascade = 判定に採用した基準「{ link-name }」による。最後の棒が F_y で、その P_max に対する比が S_y である。
caption-distributions = 耐用年数経過後には、割合 1 − R の接着部が F_y を下回る。二つの曲線は高さをそろえて描いた。
caption-over-time = 暴露はすべて時間に比例して増えるものとする。D_y には全期間を通じて耐用年数経過後の値を用いる。
caption-log = 接着部での値で、温度上昇があれば含む。欠測期間は詰めて示す。
caption-normal-probability = D_y は、試験片がこの直線に従い、それが低強度側の裾の先まで成り立つことを前提とする。
caption-temperature = T_0 は、使用温度範囲で最も低い平均強度を F_μR0 で割った値である。
caption-service-point = 実使用の点は、使用期間全体を、損傷が最も大きい条件で代表させたものである。
caption-specimens-moved = 各試験片は、当てはめたモデルにより、実使用での損傷が最も大きい { $conditions } に換算した。
caption-life-probability = { $is_pooled ->
    [yes] すべての試験片を一つの試験条件に換算した。
   *[no] 破断のあった試験条件ごとに直線を示す。
}未破断の試験片は点としては示さないが、割合の計算には含める（カプラン・マイヤー法）。
caption-measurements = { $has_controls ->
    [yes] 実線は各試験条件での当てはめ曲線である。初期(未暴露)試験片は左端に示す。
   *[no] 実線は各試験条件での当てはめ曲線である。
}
caption-dashed-service = 破線は実使用を表す。
caption-dashed-service-at = 破線は、実使用を { $conditions } での時間に換算したものである。
caption-cycling = 他の温度幅はコフィン・マンソン則で換算した。初期(未暴露)試験片があれば左端に示す。
caption-arrhenius = 点の並びが直線から曲がって外れる場合は、温度によって劣化機構が変わることを示す。
caption-arrhenius-moved = { caption-arrhenius }すべての点は、当てはめたモデルにより { $humidity } % RH に換算した。
caption-no-loss = 低下があっても最高温度に限られるため、アレニウスプロットの直線は引けない。
caption-moisture = 接着部の中心を通る最短経路に沿って、フィックの法則で計算した。飽和とは 100 % RH での飽和を指す。
caption-straightened = 各点は平均値である。劣化曲線が { $path } であれば、各条件の点はそれぞれの直線に乗る。

caption-converted = { $caption }{ $conversions }

## Comparisons

figure-comparison = S_y の比較
row-name = { $name }
legend-passes = 合格
legend-fails = 不合格
caption-comparison = 各棒は推定値である。S_y が必要最小値に達していても、根拠の不足や寿命判定により不合格となることがある。
