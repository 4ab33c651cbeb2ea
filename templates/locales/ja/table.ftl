### Reading tables: delimited text, workbooks and logs.

## Parts that other entries take as arguments

table-fix-line = `{ $line }`
table-fix-setting = `{ $key }` 内の `{ $setting }`
table-in-cell = { $finding }（シート `{ $title }`、セル { $cell }）
table-in-row = { $finding }（シート `{ $title }`、{ $line } 行目）
table-lines = { $count ->
   *[other] { $lines } 行目
}
table-first-lines = { $lines } 行目など
table-lines-and-reason = { $lines }：{ $reason }

## How a table was read

table-separator-tab = タブ
table-separator-semicolon = セミコロン
table-separator-comma = コンマ
table-separator-bar = 縦線
table-separator-spaces = 空白
table-day-first = 日が先
table-month-first = 月が先
table-year-first = 年が先
table-reason-incomplete = 必要な値がない
table-reason-lacks = { $role } なし
table-reason-one-of = { $reasons }
table-reason-not-selected = `where` の対象外
table-reason-listed = `skip_rows` で指定
table-reason-summary = 集計行
table-reason-repeated-header = 見出しの繰返し
table-reason-event = 測定値のないイベント
table-reason-another-table = ここから別の表

## Text, and tables in the spec

table-no-source = この表にはファイルの指定も行もない
    .help = `file = "lab.csv"` を指定するか、`header` と `rows` の両方を与えてください
table-inline-row-width = 見出しは { $headers } 個だが、この行の値は { $values } 個である
    .help = 見出しごとに値を一つ与えてください。空のセルは "" と書いてください
table-unknown-encoding = 不明な文字コード `{ $label }`
table-other-format = `{ $file }` はテキスト形式の表でもブックでもない
    .help = 表計算ソフトで開き、CSV か XLSX で保存してください
table-unclosed-quote = この行の引用符が閉じていないため、以降の行まで取り込まれている
    .help = 引用符を閉じるか、削除してください
table-row-width = この行のセルは { $cells } 個だが、見出しは { $headers } 個である
    .help = 区切り文字を含むセルは引用符で囲んでください。小数点がコンマのファイルでは、セルをセミコロンかタブで区切ってください

## Workbooks

table-workbook-damaged = このブックは読み込めない：{ $cause }
table-workbook-broken = このブックは読み込めない：構造が壊れている
table-save-workbook-again = 表計算ソフトで開き、パスワードがあれば解除して、XLSX か CSV で保存してください
table-unknown-sheet = ブックにシート `{ $title }` がない
table-empty-workbook = `{ $file }` には入力済みのセルがない
    .help = ファイルとシートが正しいか確認してください
table-no-sheet-fits = `{ $file }` には必要な列のあるシートがない。{ $titles } を確認してください
table-several-sheets-fit = `{ $file }` には必要な列のあるシートが複数ある。{ $titles } を確認してください
table-name-the-sheet = シートを指定してください：{ $fix }

## Limits

table-row-too-long = 1 行の上限（{ $columns } 列または { $mebibytes } MiB）を超えている
    .help = 閉じていない引用符がないか、ファイルが表であるかを確認してください
table-too-many-rows = 上限の { $most } 行を超えている
    .help = ログを間引くか、同じ寿命を `count` 列でまとめてください
table-too-many-cells = ブックの上限の { $most } セルを超えている
    .help = 表から離れた不要なセルを削除するか、シートを CSV で保存してください
table-workbook-too-large = 展開後のブックが上限の { $mebibytes } MiB を超えている
    .help = シートを CSV で保存してください

## Columns

table-no-numbers = この表には数値の行がない
    .help = ファイル、シート、範囲が正しいか、最後まで書き出されているかを確認してください
table-no-numbers-under = この表には数値の行がない。最も見出しらしい行の内容は { $cells } である
    .help = ファイルとシートが正しいか、最後まで書き出されているかを確認してください。見出しが 300 行目より下にある場合は `range` を指定してください
table-add-column-or-condition = その列を追加してください。すでにあるなら { $fix } のように指定してください。全行で同じ値なら `conditions.{ $role }` で与えてください
table-no-column = `{ $role }` の列がない。見出しは { $headers } である
table-no-column-nor-header = `{ $role }` の列がない。この表には見出しがない
table-add-column = その列を追加してください。すでにあるなら { $fix } のように指定してください
table-add-column-or-encoding = その列を追加してください。すでにあるなら { $fix } のように指定してください。見出しが文字化けしているなら、ファイルの `encoding` を指定してください
table-unknown-column = `{ $name }` という列はない。見出しは { $headers } である
table-give-header-or-position = 見出しか、1 から数えた列の位置を指定してください
table-several-columns = `{ $role }` に該当し得る列が複数ある：{ $headers }
    .help = { $fix } のように、どの列かを指定してください。同一条件の繰返しなら列のリストを、表が横に並んでいるなら一つの表の `range` を指定してください
table-column-in-two-roles = 一つの列が `{ $first }` と `{ $second }` の両方に指定されている
    .help = `columns` で、役割ごとに別の列を指定してください
table-time-and-cycles = この表には時間の列とサイクル数の列の両方がある
    .help = { $fix } のように、どちらが寿命かを指定してください
table-unnamed-condition = `{ $header }` が試験の `{ $role }` かどうか判断できない
    .help = そうであれば { $fix } を、違うなら `columns.{ $role } = false` を指定してください

## Units

table-unknown-unit = `{ $given }` は `{ $role }` の単位ではない
table-units-disagree = 仕様ファイルでは `{ $given }` だが、見出し `{ $header }` では `{ $stated }` である
    .help = 誤っているほうを修正してください
table-no-unit = 列 `{ $header }` には、`{ $role }` の単位として認識できるものがない。単位の推測は行わない
    .help = 単位を括弧に入れて見出しに書くか、仕様ファイルで { $fix } のように指定してください。使える単位は { $units } などです
table-not-a-peak = `{ $header }` は応力の{ $measure ->
        [amplitude] 振幅
        [range] 変動範囲
       *[other] { $measure }
    }であるが、必要なのは最大応力である
    .help = 試験の `load_ratio` を使って換算するよう指定してください：{ $fix }
table-mixed-dimensions = この `{ $role }` は、上の行と異なり{ $kind }である
    .help = 一つの列では同じ種類の単位を使ってください
table-looks-like-fractions = ここの `{ $role }` はどれも { $limit } % 以下であり、1 に対する割合のように見える
    .help = 0.85 が 85 % の意味なら { $fix } を、違うなら `unit = "%"` を指定してください

## Numbers

table-ambiguous-decimal = `{ $cell }` はあいまいである：その記号が小数点か桁区切りかを判断する手掛かりが、このファイルにはない
    .help = 小数点がコンマなら { $fix } を、ピリオドなら `decimal = "."` を指定してください
table-not-a-number = `{ $cell }` は数値ではないが、`{ $role }` は数値でなければならない
table-keep-to-points = このファイルは小数点をピリオドとして読み込んでいます。すべての数値をそのように書くか、`decimal` を確認してください
table-keep-to-commas = このファイルは小数点をコンマとして読み込んでいます。すべての数値をそのように書くか、`decimal` を確認してください
table-write-one-number = セルを修正し、数値を一つだけ入れてください（単位は付けてもかまいません）
table-write-the-temperature = 23 のように、温度そのものを書いてください
table-correct-or-declare-missing = セルを修正してください。「測定値なし」の意味なら { $fix } を指定してください

## Values that cannot be true

table-value-too-large = `{ $cell }` は `{ $role }` としてあり得ない。現実的な大きさでなければならない
table-impossible-humidity = `{ $cell }` は `{ $role }` としてあり得ない。{ $low }～{ $high } % でなければならない
table-impossible-temperature = `{ $cell }` は `{ $role }` としてあり得ない。{ $low }～{ $high } °C でなければならない
table-impossible-logged-temperature = `{ $cell }` は `{ $role }` としてあり得ない。時系列では { $low }～{ $high } °C でなければならない
table-value-not-positive = `{ $cell }` は `{ $role }` としてあり得ない。0 より大きくなければならない
table-value-not-whole = `{ $cell }` は `{ $role }` としてあり得ない。整数でなければならない
table-value-no-gain = `{ $cell }` は `{ $role }` としてあり得ない。質量の増加でなければならない
table-value-negative = `{ $cell }` は `{ $role }` としてあり得ない。0 以上でなければならない
table-correct-value-or-unit = セルまたはその単位を修正してください。「測定値なし」の意味なら { $fix } を指定してください

## Lives

table-unknown-status = 状態 `{ $cell }` が破断と未破断のどちらを意味するか判断できない
    .help = この種の記号は、試験所によって意味が逆になります。{ $marks } を { $fix } のリストに振り分けてください
table-sign-contradicts-status = この寿命の前の記号は、その行の状態と矛盾している
    .help = `>` は未破断を表します。どちらかを修正してください
table-no-upper-limit = 上限がないため、この行は破断とも未破断とも解釈できる
    .help = `status` 列を追加してください。または、未破断は時間の前に `>` を付け、破断時間が正確に分かるものは両方の列にその時間を書いてください
table-life-limits-swapped = この寿命の上限が下限より小さい
    .help = 両者を入れ替えるか、セルを修正してください
table-life-of-zero = 寿命は 0 より大きくなければならない
    .help = 最初の点検より前に破断した場合は、`<` に続けてその点検の時間を書いてください

## Which rows count

table-unclear-row = `{ $label }` と記された行が試験片かどうか判断できない
    .help = 試験片でなければ { $skip } を、試験片なら `{ $keep }` を指定してください
table-unlabelled-mean = この行は、上の行の平均値のように見える
    .help = 平均値なら "Mean" と記すか、削除してください。試験片なら、上の他の試験片の間に移してください
table-second-table = `{ $cell }` から、最初の表とは見出しまたは単位の異なる二つ目の表が始まる
    .help = 対象の表の `range` を指定してください。複数の表を結合するには、それぞれに `range` と `conditions` を付けて `data` に列挙してください
table-where-names-no-column = `where` に `{ $name }` とあるが、その名前の列はない
table-where-names-several-columns = `where` に `{ $name }` とあるが、その名前の列が複数ある
table-where-matches-nothing = `{ $name }` が `{ $value }` である行はない
    .help = `where` を修正してください。この列の値は { $cells } です
table-no-rows = この表には使える行がない
table-all-rows-left-out = この表には使える行がない；{ $reasons }
table-check-file-and-settings = ファイルを確認し、仕様ファイルに `where` や `columns` があればそれも確認してください
table-rows-left-out = { $count } 行を除外した（{ $reason }）：{ $lines }
    .help = 値を記入するか、空欄である理由を付けて適用除外にしてください

## Logs

table-not-a-timestamp = `{ $text }` は日時ではない
    .help = 2025-08-01 13:00 のように書くか、経過時間の列なら `time [h]` のように単位を付けてください
table-unknown-date-format = `{ $pattern }` からは年月日の順序が分からない
    .help = "DD.MM.YYYY" や "MM/DD/YY" のように書いてください
table-invalid-dates = このログの日付は、年月日をどの順序で読んでも正しくならない
    .help = `date_format` を確認し、すべての日付の書き方がそろっているか確認してください
table-ambiguous-dates = このログの日付はあいまいである：日が先でも月が先でも等間隔になる
    .help = 日が先なら { $fix } を、月が先なら "MM/DD/YYYY" を指定してください
table-time-stands-still = このログの日時は、行を追っても進んでいない
    .help = ログには、時刻の異なる測定値を順に並べてください。時刻が別の列にあるなら { $fix } を指定してください
table-log-has-gaps = このログ（通常の間隔は { $step }）には欠測が { $count } か所ある：{ $lines }の前
    .help = 欠測の時間は除外されます。その間が他より厳しくなかったことを確認するか、`max_gap` を設定してください

## Wide sheets

table-stray-column = { $position } 列目の `{ $header }` は結果の列の間にあって数値を含むが、見出しからは何の値か分からない
    .help = `168 h` のように条件を見出しにするか、{ $fix } のように結果の列の位置をすべて列挙してください
table-columns-are-empty = 次の列には結果がない：{ $headers }
    .help = 自然に剥がれた試験片には 0 を入力してください。試験を行わなかったなら、列を削除してください
table-column-lacks-condition = { $position } 列目の `{ $header }` には、他の結果の列にはある `{ $role }` の記載がない
    .help = その列の見出しか、同じ組の最初の列の上に書いてください

## Ranges, conditions and stacks

table-not-a-range = `{ $range }` はセル範囲ではない
    .help = "A3:F20" のように左上と右下のセルを指定し、シートは `sheet` で指定してください
table-range-needs-file = 仕様ファイル内に書いた表には `range` を使えない
    .help = これを削除し、必要な行だけを残してください
table-condition-has-column = 表自体に `{ $role }` があるため、`conditions` では指定できない
    .help = `conditions` から削除してください。その列が別の意味なら、`columns.{ $role } = false` を追加してください
table-condition-not-valid = `{ $text }` は `{ $role }` としてあり得ない
    .help = `{ $example }` のように、数値一つ（小数点はピリオド）と単位を書いてください
table-condition-not-a-status = `{ $text }` は状態を表す語ではない
    .help = "failed" または "run-out" と書いてください
table-part-twice = これらの試験片はすでに指定されており、二重に数えられてしまう
    .help = リストの各要素に、別々の `file`、`sheet`、`range`、`where` のいずれかを指定してください
table-parts-differ-in-unread = これらの表は `{ $role }` が異なるが、この試験ではそれを考慮しない
    .help = { $role } が同じ表だけを残してください
table-parts-differ-in-roles = 結合する表に、`{ $role }` のあるものとないものがある
    .help = 他の表にも、列または `conditions.{ $role }` として与えてください
table-parts-differ-in-dimension = `{ $role }` は、ここでは{ $second }だが、前の表では{ $first }である
    .help = 力の表それぞれに `specimen_area` を与えるか、どちらかを換算してください
table-parts-differ-in-loads = 結合する表の間で、荷重の表し方が異なる
    .help = それぞれの応力比を、列または `conditions.load_ratio` として与えてください

## Means, curves and weighings

table-spread-not-said = ± の後の数値が標準偏差、標準誤差、範囲のどれであるか、記載がない
    .help = 試験片の標準偏差なら、列の見出しを "mean ± SD" とするか、{ $fix } を指定してください。そうでなければ、個々の試験片の値を与えてください
table-means-lack-count = これらは平均値だが、試験片の数の記載がない
    .help = `n` 列を追加してください。すべて同じ数なら { $fix } を指定してください
table-means-lack-deviation = `{ $header }` は平均値であり、個々の試験片よりばらつきが小さい
    .help = 個々の試験片の値を与えるか、`SD` 列（試験片の標準偏差、平均値と同じ単位）と `n` 列を追加してください。各行が試験片 1 個である場合に限り、{ $fix } を指定してください
table-deviation-in-other-unit = 標準偏差の単位の種類が平均値と異なる
    .help = 平均値と同じ単位か、平均値に対する % で与えてください
table-summary-incomplete = この平均値には標準偏差がないか、試験片の数が 0 である
    .help = `SD` と `n` を記入するか、この行を削除してください
table-is-summarised = `{ $key }` は平均と標準偏差のデータであるため、誤差は正規分布とみなし、グラフには試験片の代わりに均等に配置した仮の点を示す
    .help = 外れ値や別の破壊状態が分かるよう、個々の試験片の値を与えてください
table-area-is-cross-section = `{ $header }` は幅と厚さの積、つまり被着材の断面積であり、接着面積ではない
    .help = `overlap` 列を追加するか、{ $fix } のように接着面積を指定してください
table-is-a-curve = これは試験片 1 個の測定曲線であり、試験片の一覧ではない
    .help = 結果の表を与えてください。または、試験片ごとの曲線を別々のファイルにし、実際のファイル名で `data = { "{" } file = "curve-*.csv", take = "peak" { "}" }` のように書いてください
table-peak-needs-strength = `take = "peak"` で得られるのは強度だが、この表には別の量が必要である
    .help = `take` を削除し、結果の表を与えてください
table-curve-lacks-condition = 測定曲線には `{ $role }` の記載がない
    .help = 条件ごとの曲線を、`conditions.{ $role }` を付けて `data` に列挙してください
table-no-dry-mass = この秤量値に対応する乾燥質量がどれか分からない
    .help = 試験片ごとに時間 0 の行を設け、`specimen` 列に試験片の名前を書いてください
table-lighter-than-dry = この試験片は乾燥時よりはるかに軽い
    .help = セルを確認し、乾燥質量が同じ試験片のものであるか確認してください
table-formula-without-value = このセルには数式があるが、計算結果が保存されていない
    .help = ブックを表計算ソフトで開き、保存し直してください
table-impossible-load-ratio = `{ $cell }` は、−1 以上 1 未満の応力比ではない

## Gaps

table-mixed-groups = 列 `{ $header }` で分けると結果の群に差がある（{ $p }）が、一括して扱われている：{ $names }
    .help = 実際の接着部と同じ作り方の群を、{ $fix } で選んでください
table-mixed-columns = 見出しで分けると結果の群に差がある（{ $p }）が、一括して扱われている：{ $names }
    .help = 実際の接着部と同じ作り方の群の列を、{ $fix } で選んでください
table-mixed-blocks = 表題や見出しの繰返しで区切られた { $count } 個のブロックに差がある（{ $p }）が、一括して扱われている
    .help = 実際の接着部と同じ作り方のブロックを、{ $fix } で選んでください
table-unmarked-run-outs = { $count } 個の寿命が最長値 { $longest } { $unit } に等しく未破断のように見えるが、すべて破断として扱われている
    .help = 未破断のものは `status` 列に記すか、寿命の前に `>` を付けてください。本当にすべて破断した場合に限り、{ $fix } を指定してください
table-log-is-coarse = このログの測定間隔は { $step } であり、ピークや日内の変動が表れない
    .help = 1 日 4 回以上の測定値を使うか、各日の最低温度と最高温度を追加してください
table-log-loses-extremes = 他の値が欠けて除外された行は { $lost } に達しているが、残りの行はそこまで達していない
    .help = それらの行の湿度を記入してください。湿度を使うモデルがなければ、`columns.humidity = false` を追加してください
table-history-is-blank = この荷重履歴の行の { $share } には荷重がないため、その分のサイクルが抜けている
    .help = 履歴を欠測のない区間に絞り、繰返し回数を増やしてください

## Further faults of logs

table-several-sensors = このログには複数のセンサーの測定値が混在している（列 `{ $header }`）：{ $names }
    .help = 接着部のセンサーを { $fix } で選んでください
table-lowest-humidity = `{ $header }` は最小湿度であり、これを使うと環境を実際より乾燥したものとみなしてしまう
    .help = 平均湿度か露点をログに追加してください。接着部が乾燥したままなら、`columns.humidity = false` を追加してください
table-not-twelve-months = 平年値の表には 12 か月が 1 行ずつ必要だが、この表は { $count } 行である
    .help = 各月を 1 行ずつ与えてください。ログであれば日付の列が必要です
table-minimum-above-maximum = この行の最低温度が最高温度より高い
    .help = セルを修正するか、列の対応を確認してください
table-too-many-days = この最低・最高温度のログは { $most } 日を超えている
    .help = 直近の 30 年分だけを残してください
table-impossible-in-weather-file = `{ $cell }` は、EPW ファイルの `{ $role }` としてあり得ない

## Inspection

inspect-no-table = `{ $file }` には試験結果の表もログも見つからなかった
    .help = 各列に、`Strength [MPa]` のような単位付きの見出しを付けてください。読み込める表の形は、マニュアルのデータファイルのページにあります

## Failure modes and properties

table-unknown-failure-mode = 破壊状態を解釈できないため、試験片 { $count } 個は未分類とした：{ $cells }
    .help = CF、AF、SF のいずれかを書き、混合破壊は `80% CF / 20% AF` のように割合を付けてください。独自の表記を使う場合は { $fix } を指定してください
table-property-in-several-units = この表は部分ごとに特性値の単位が異なり、換算できない
    .help = 単位を一つに統一し、すべての見出しで同じ表記にしてください
limit-has-no-one-unit = `limit` は特性値の列の単位で与えるが、このデータには単位が複数あるか、値が面積で割られている
    .help = 初期値に対する割合 `threshold` を指定してください。または、見出しに単位を一つ明記し、その列を `columns.property` で指定してください

## Tests that are still running

table-has-no-results-yet = この表（{ $count } 行）には、まだ結果が一つもない
    .help = 結果が得られ次第、記入してください。結果のない試験があるうちは、何も評価できません
table-pending-results = `{ $key }` には、最後の { $pulls } 回の取出しの結果がない。現時点では、{ $so_far }
    .help = 次の取出しは { $next } 経過後、試験の終了は { $last } 経過後です。自然に剥がれた試験片には 0 を入力してください
table-results-mostly-blank = `{ $key }` には試験片 { $count } 個の結果がなく、これはその条件の試験片の大半にあたる
    .help = 結果が分かり次第、入力してください。自然に剥がれた試験片は 0、まだ破断していない試験片は未破断とします。試験しない試験片の行は削除してください
so-far-only-controls = 初期(未暴露)試験片だけが測定済みである
so-far-changed = 最も変化したのは { $pull } 経過後で、初期(未暴露)試験片の { $share } になった
so-far-measured = 最新の結果は { $pull } 経過後のものである
table-broken-without-result = `{ $key }` には、接着部が破壊したのに結果のない試験片があり（{ $lines }）、最も弱い試験片が除外されているおそれがある
    .help = 結果を入力してください。試験前に自然に剥がれた試験片は 0、寿命は破断を確認した時点を `< 24` のように書きます。行を削除してよいのは、試験自体が無効だった場合だけです
table-blank-batches = ロットの記載がない試験片（{ $lines }）は、直前の行のロット（なければ最初のロット）に含める
    .help = 信頼下限はロット間の差で決まるため、すべての行にロットを記入してください
table-goes-on-below-range = 表は `range` の下にも続いているが、それらの行は除外した（{ $lines }）
    .help = この試験の試験片であれば、範囲を広げるか、`range = "A1:F"` のように終わりの行を省いてください
