### The environment, and the part of it that a factor answers.

load-above-maximum = この荷重 { $load } は `max_load`（{ $maximum }）を超えている
    .help = `max_load` は実使用での最大荷重です。これを引き上げるか、この荷重を修正してください
load-without-size = この荷重には大きさの指定がない
    .help = ここに `stress` を追加するか、[requirements] に `max_load` を追加してください
history-without-cycle = この荷重履歴は変化しないため、サイクルを含まない
    .help = ファイルを確認してください。一定の荷重は `creep` の係数で扱ってください
life-overfull = 期間と時系列の合計が耐用年数の { $total } % になる：{ $parts }
    .help = それぞれに `share` または `duration` を与え、合計を 100 % 以下にしてください。どちらもないものは全期間続くとみなします
entry-share = `{ $name }` { $share }
condensation = `{ $name }` では、時間の { $share } で湿度が { $humidity } % を超える。結露はどのモデルでも扱えない
    .help = 接着部がぬれる場合は、ぬれた状態で試験してください
log-is-repeated = `{ $name }` の記録は { $period } 分であり、これを繰り返して { $filled } 分とする
    .help = 最も厳しい季節が含まれていることを確認してください

## `exposure` and `at`

unknown-entry = 使用環境に `{ $name }` という項目はない
entry-named-twice = `{ $name }` が二度指定されている
    .help = 指定は一度だけにしてください
entry-of-other-kind = `{ $name }` は{ $found }であるが、ここでは{ $needed }が必要である
    .help = その種類の項目を指定するか、別の方法を選んでください
an-entry = { $kind ->
    [phase] 期間
    [cycle] サイクル
    [load] 繰返し荷重
    [series] 時系列
    [sustained] 持続荷重
   *[other] { $kind }
}
no-exposure = `{ $name }` には、対象となる実使用の暴露がない
add-an-entry = [environment.{ $section }.NAME] を追加し、`exposure` がある場合はそこにも名前を指定してください
add-a-phase-or-pin = [environment.phases.NAME] を追加し、`exposure` がある場合はそこにも名前を指定してください。または、使用条件を `at` で与えてください
entry-lacks-variable = `{ $name }` には `{ $entry }` の{ $variable ->
        [temperature] 温度
        [humidity] 湿度
        [stress] 応力
        [swing] 温度幅
       *[other] { $variable }
    }が必要である
    .help = [{ $entry_key }] に追加する（時系列ならログの列として追加する）か、[{ $key }] で `at = { "{" } { $example } { "}" }` と固定してください
service-lacks-stress = `{ $name }` には実使用での応力が必要である
    .help = [requirements] に `max_load` として追加するか、[{ $key }] で `at = { "{" } { $example } { "}" }` と固定してください
service-lacks-variable = `{ $name }` には実使用での{ $variable ->
        [temperature] 温度
        [humidity] 湿度
        [stress] 応力
        [swing] 温度幅
       *[other] { $variable }
    }が必要である
    .help = 使用環境に追加するか、[{ $key }] で `at = { "{" } { $example } { "}" }` と固定してください

## Miner's sum

amount-cycles = { $value } サイクル
amount-many-hours = { $hours } h（{ $duration }）
miner-term = { $amount } / { $life }
miner-term-at = { $amount } / { $life }（{ $conditions }）
miner-sum = u = Σ 暴露量/L = { $terms } = { $used }
miner-sum-long = u = Σ 暴露量/L = { $count } 条件（合計 { $total }）の総和 = { $used }
short-log = `{ $name }` のログは暦のうち { $days } 日分しかないが、{ $filled } 分を代表している
    .help = 必要なら気象機関のデータを使い、1 年分のログを用意してください。最も高温、高湿、低温の季節をすべて含むなら、理由を付けて "short-log:{ $name }" を適用除外にしてください
normals-lack-extremes = `{ $name }` は各月の平年的な 1 日の値であり、長年の間の最高温度と最低温度は表れない
    .help = それらを [environment] の `temperature_range` で与えてください
