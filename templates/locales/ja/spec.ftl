### Entries of `spec`.

## Includes

include-loop = `{ $file }` は、直接または他のファイルを介して自身を取り込んでいる
    .help = 循環している `include` の一つを削除してください
too-many-includes = 取込みの上限（{ $files } ファイル、深さ { $depth }）を超えている
    .help = 各ファイルは、仕様ファイル本体から一度だけ取り込んでください
spec-too-large = 仕様ファイルと取り込むファイルの合計が、上限の { $mebibytes } MiB を超えている
    .help = 長い表はデータファイルに移してください
format-too-new = このファイルは形式 { $written } だが、この bondlife が読めるのは形式 { $newest } までである
    .help = 新しい bondlife をインストールしてください

## TOML

nesting-too-deep = 入れ子が上限の { $levels } 段を超えている
    .help = 余分な括弧やドットを削除してください
toml-invalid = TOML として正しくない：{ $cause }
toml-use-straight-quotes = 半角のまっすぐな引用符を使ってください："25 years"
toml-retype-wide-characters = この行には全角文字かノーブレークスペースがあります。空白、括弧、= を半角で入力し直してください
toml-use-forward-slashes = Windows のパスはスラッシュ（/）で書くか、一重引用符で囲んでください：'data\lab.csv'
toml-finish-merge = 競合マーカーを削除して、マージを完了してください
toml-merge-duplicates = 同じキーやテーブルは一度しか書けません。二つをまとめてください
toml-close-quote = 文字列を引用符で閉じてください
toml-use-decimal-point = 小数点にはピリオドを使い、桁区切りは入れないでください：0.067
toml-quote-text = 文字列と単位付きの数値は引用符で囲んでください："25 years"
toml-quote-name = A～Z 以外の文字を含む名前は引用符で囲んでください：[factors."熱劣化"]
toml-check-line = 各行は `key = value`、見出し `[table]`、`# comment` のいずれかです。引用符と括弧を確認してください

## Keys

unknown-key-in-spec = 仕様ファイルに不明なキー `{ $name }` がある
unknown-key-in-table = [{ $table }] に不明なキー `{ $name }` がある
key-belongs-at-top = `{ $name }` をファイルの先頭（最初の [table] より上）に移してください
key-belongs-in-table = `{ $name }` は [{ $home }] に書いてください。ここで使えるキーは { $keys } です
key-of-other-method = `{ $name }` は方法 `{ $method }` には使えない
    .help = 削除してください。この方法で使えるキーは { $keys } です
spec-lacks-format = 仕様ファイルに `format` がない
    .help = 1 行目に `format = 2` を追加してください
spec-lacks-table = 仕様ファイルに `{ $name }` がない
    .help = [{ $name }] テーブルを追加してください。`bondlife init` で完全な例を書き出せます
spec-table-lacks-key = { "[" }{ $table }] に `{ $name }` がない
    .help = `{ $line }` を追加してください。{ $description }

## Values

write-like-example = `{ $line }` のように書いてください
value-not-finite = `{ $key }` は有限の数でなければならない
value-of-wrong-type = `{ $key }` は{ $types }でなければならない
type-text = 引用符で囲んだ文字列
type-number = 引用符のない数値
type-whole-number = 整数
type-list = 角括弧 [ ] で囲んだリスト
type-flag = 真偽値（true か false）
type-table = テーブル
value-not-a-choice = `{ $typed }` は `{ $name }` の選択肢にない
value-beyond-limit = `{ $key }` は { $written } だが、{ $limit }でなければならない
value-outside-limits = `{ $key }` は { $written } だが、{ $lower }かつ { $upper }でなければならない
limit-at-least = { $limit } 以上
limit-above = { $limit } 超
limit-at-most = { $limit } 以下
limit-below = { $limit } 未満
write-as-percentage = 百分率なら { $example } と書いてください
reliability-is-never-certain = 不良が皆無の設計はありません。0.99999 のように、残存すべき良品の割合を指定してください
reliability-is-not-defect-rate = R は残存する良品の割合です。許容する不良の割合には `defect_rate` を使ってください
list-too-short = `{ $key }` には { $least } 個以上の要素が必要である
list-too-long = `{ $key }` の要素は { $most } 個までである
waiver-lacks-reason = 適用除外には理由が必要である
    .help = この接着部でこの警告を許容できる理由を書いてください
spec-unreadable = 仕様ファイルを読み込めない：{ $cause }
    .help = 仕様ファイルを `bondlife schema` と照らし合わせてください。`columns` のリストには見出しか列の位置を書きます

## Quantities

quantity-lacks-unit = { $number } には単位が必要である
write-fraction-or-percentage = 1 に対する割合は、{ $number } のように引用符なしで書いてください。百分率には % を付けてください
write-number-with-unit = { $example } のように、数値と単位を引用符で囲んで書いてください
quantity-lacks-number = "{ $written }" は数値で始まっていない
    .help = { $example } のように書いてください
quantity-has-separator = "{ $written }" は数値の途中にコンマか空白がある
    .help = 仕様ファイルでは小数点にピリオドを使い、桁区切りは入れないでください：1234.5
quantity-out-of-range = "{ $written }" は範囲外である
range-of-temperature = -272 °C から { $most } °C までの温度を指定してください
range-of-swing = 0～{ $most } K の温度差を指定してください
range-of-humidity = 0 %～100 % で指定してください
range-of-fraction = 0 % より大きく 100 % 以下の値を指定してください
range-of-portion = 0 %～100 % で指定してください
range-of-probability = 0 % より大きく 100 % 未満の値を指定してください
range-of-energy = 0～{ $most } eV のエネルギーを指定してください
range-of-magnitude = 0 より大きい値を指定し、指数部も確認してください
spec-unit-unknown = 不明な単位 `{ $unit }`
spec-unit-of-other-dimension = `{ $unit }` は{ $found }の単位だが、ここは{ $wanted }でなければならない
write-with-known-unit = { $example } のように書いてください。使える単位は { $units } です
spec-unit-garbled = 単位 `{ $unit }` が文字化けしている
    .help = ファイルを文字コード UTF-8 で保存してください
share-not-time-per-time = `{ $unit }` は「時間/時間」の形の単位ではない
    .help = 割合は "4 months/year"、"8 h/day"、"33 %" のように書いてください

not-in-a-scenario = `{ $stray }` はシナリオの中には書けない
    .help = 仕様ファイルの先頭に一度だけ書いてください
include-is-no-list = `include` はパスのリストでなければならない
    .help = `include = ["material.toml"]` のように書いてください
shared-specimens = { $tests } は、`{ $key }` が異なるシナリオ `{ $other }` と同じ試験片を読み込んでいる
    .help = シナリオごとに `data` または `where` を指定してください。この試験片が両方を代表する場合は、理由を書いて免除してください
shared-declared-strength = シナリオ `{ $other }` は `{ $key }` が異なるが、強度の申告値は同じである
    .help = シナリオは、指定しなかった値を引き継ぎます。当てはまらない場合は、強度を改めて申告してください
