### Keys of a spec that do not go together.

## The spec as a whole

too-many-entries = [{ $section }] の項目が上限の { $most } 個を超えている
    .help = 仕様ファイルを分割するか、長いリストをログや荷重履歴に移してください
strength-without-load = { "[" }strength] と比較する荷重がない
    .help = [requirements] に `max_load = "0.10 MPa"` を追加してください
strength-without-temperature = { "[" }strength] には [temperature] が必要である：接着剤は高温や低温で強度が下がる
    .help = `data` を指定した [temperature] を追加してください。接着部が常に室温なら `value = 1.0` としてください
factors-without-strength = 係数、基準、[temperature] は強度に掛けるものだが、その強度がない
    .help = `data`、または `mean` と `cv` を指定した [strength] を追加してください
add-something-to-check = 安全率を求めるなら [strength] と [temperature] を、寿命判定なら [life.NAME] を追加してください。必要な試験は `bondlife plan` で分かります
load-without-check = `max_load` に対して確認するものがない
    .help = { add-something-to-check }
nothing-to-check = この仕様ファイルには、確認するものも計画するものもない
    .help = { add-something-to-check }

## Requirements and joint

reliability-missing = { "[" }requirements] に `reliability` がない
    .help = `reliability = 0.99999` または `defect_rate = 1e-5` を追加してください
reliability-twice = `reliability` と `defect_rate` は同じことを表す
    .help = どちらか一方だけを残してください
shape-sizes = 寸法が形状の `kind` と合っていない
    .help = 長方形には `width` と `length`、帯状には `width`、円形には `diameter` を指定してください
area-differs-from-shape = `bond_area` が `shape` の面積 { $area } mm2 と異なる
    .help = `bond_area` を削除するか、形状を修正してください
dimension-mismatch = これは{ $found }であるが、{ $needed }が必要である
add-an-area = 力と応力の換算には面積が必要です。[joint] に `bond_area = "312.5 mm2"` を追加するか、力のデータに `specimen_area` を追加してください
no-area-converts = { $unit } で指定してください。この二つは面積では換算できません

## Environment

entry-name-twice = 名前 `{ $name }` は [{ $earlier }] でも使われている
    .help = どちらかの名前を変えてください。名前は、期間、サイクル、繰返し荷重、時系列、`sustained_load` の全体で重複できません
share-and-duration = この期間には `share` と `duration` の両方がある
    .help = どちらか一方だけを残してください
frequency-missing = 発生する回数や頻度の指定がない
    .help = `count = 4500` または `rate = "1/day"` を追加してください
count-and-rate = `count` は総回数であるため、`rate` や `share` とは併用できない
    .help = `count` だけを残すか、`rate` とその `share` を残してください
high-not-above-low = `high`（{ $high }）が `low`（{ $low }）より高くない
    .help = 両者を入れ替えるか、どちらかを修正してください
history-with-stress = 荷重履歴には、応力と応力比がすでに含まれている
    .help = `stress` と `load_ratio` を削除するか、`data` を削除してください

## Strength and temperature

confidence-needs-specimens = `confidence` には、試験した試験片の数が必要である
    .help = `mean` と `cv` のもとになった個数を `specimens = 29` のように追加するか、`data` を与えてください
strength-twice = { "[" }strength] に `data` と申告値の両方がある
    .help = `data` だけを残すか、`mean`、`cv`、`specimens` を残してください。一方は取り込んだファイルに書かれている場合もあります
strength-missing = { "[" }strength] には `data`、または `mean` と `cv` の両方が必要である
    .help = `data = "initial.csv"` と書くか、`mean = "26.46 MPa"` と `cv = 0.067` を書いてください
temperature-needs-one = { "[" }temperature] には `data`、`value`、`strength` のうち一つだけが必要である
    .help = `data = "temperature.csv"`、`value = 0.23`、`strength = "6.09 MPa"` のいずれかを書いてください

## Factors and bases

name-taken = 名前 `{ $name }` は安全率の計算自体で使われている
    .help = 別の名前を選んでください
basis-lacks-replaces = { "[" }{ $key }] に `replaces` がない
    .help = `replaces = ["temperature"]` を追加してください。何も置き換えないものは [factors] に書いてください
factor-replaces = `replaces` で他の係数を置き換えられるのは基準だけである
    .help = [bases.{ $name }] に移すか、このキーを削除してください
nothing-to-replace = 置き換える対象の係数 `{ $name }` がない
declared-needs-one = 申告値の係数には、`value` と `strength` のどちらか一方が必要である
    .help = `value = 0.95` または `strength = "25.1 MPa"` と書いてください
factor-lacks-data = { "[" }{ $key }] に `data` がない
    .help = `data = "results.csv"` を追加してください。試験データがなければ `method = "declared"` を使ってください
rupture-needs-stress = 疲労とクリープには `stress` の項が必要で、`swing` の項は使えない
    .help = モデルに `stress = "power"` を追加してください
logarithmic-ageing = 劣化曲線 `logarithmic` はヒートサイクル専用である
    .help = 別の `path` を選ぶか、指定を省いて自動で選ばせてください
distribution-not-for-lives = `{ $given }` は寿命に使える分布ではない
    .help = { use-one-of }
distribution-not-for-strengths = `{ $given }` は強度に使える分布ではない
    .help = { use-one-of }
diffusion-needs-one-source = 拡散の係数では、定数の与え方を一つだけ選ぶ必要がある
    .help = 次のいずれかを与えてください：`data` と `coupon`；`wet_retention`、`uptake`、`thickness`；`wet_retention`、`diffusivity`、`reference_temperature`、`activation_energy`
diffusivity-is-not-fitted = `diffusivity` を指定した場合、当てはめは行わない
    .help = `model`、`distribution`、`fixed` を削除してください
diffusivity-model = 拡散係数は温度だけに依存する
    .help = `temperature` の項だけを残すか、`model` を省いてください
wet-retention-table = 濃度は互いに異なり、1 まで達していなければならない
    .help = [[0.5, 0.9], [1.0, 0.55]] のように、表の最後を 100 % RH での保持率にしてください

## Life checks and plans

life-needs-one = 寿命判定には、`data` と `reference` のどちらか一方が必要である
    .help = `data = "lives.csv"` または `reference = { "{" } life = "1000 h", temperature = "85 °C" { "}" }` と書いてください
rate-means-exponential = 故障率が一定であれば、寿命は指数分布になる
    .help = `distribution` を削除してください
reference-needs-one = 参照値には `life`、`cycles`、`failure_rate` のうち一つだけを指定する
    .help = `reference = { "{" } life = "1000 h", temperature = "85 °C" { "}" }` のように書いてください
plan-needs-one = 計画のモデルは、`from` で当てはめ結果から取るか、`model` と `fixed` で与えるかのどちらかである
    .help = `from = "heat"` または `model = { "{" } temperature = "ten-degree" { "}" }` と書いてください
plan-from-unknown = `{ $from }` という名前の、当てはめを行った係数、基準、寿命判定はない
plan-from-ambiguous = `{ $from }` という名前のテーブルが複数ある
    .help = 完全な名前で指定してください：`from = "{ $first }"`

## Data

file-and-rows = この表には `file` と直接書いた行の両方がある
    .help = `file` だけを残すか、`header` と `rows` を残してください
table-unreadable = この表は読み込めない
    .help = ファイルを確認してください
no-row-skipped = すべての行に値がある
no-series-gap = 欠測なし
history-of-amplitudes = 荷重履歴には、振幅や変動範囲ではなく荷重そのものを記録する
    .help = サイクルの大きさごとに、別々の [environment.loads.NAME] を設けてください

## Properties

property-needs-data = `threshold` と `limit` には、劣化後の特性の測定値が必要である
    .help = `reference` の代わりに、測定値を `data` として与えてください
threshold-and-limit = `threshold` と `limit` は、どちらも寿命の終点を定める
    .help = どちらか一方だけを残してください
threshold-is-the-start = しきい値が 100 % では、開始と同時に寿命に達してしまう
    .help = 低下する特性なら "50 %" のように小さい値を、上昇する特性なら "200 %" のように大きい値を指定してください
property-lacks-end = この寿命判定は特性値を対象としているが、寿命の終点の指定がない
    .help = 初期値に対する割合 `threshold = "50 %"` か、列と同じ単位の数値 `limit` を追加してください
property-has-no-load-ratio = 劣化後の特性値に応力比はない
    .help = `load_ratio` を削除してください
keys-disagree = `{ $one }` と `{ $other }` が同じ量に異なる値を与えている
    .help = どちらか一方だけにしてください
