### The lab order.

order-needs-load = 試験依頼書には、実使用での最大荷重が必要である
    .help = [requirements] に `max_load = "0.10 MPa"` のように追加してください
order-needs-temperature = 試験依頼書には、`{ $name }` の温度が必要である
    .help = `temperature = "40 °C"` のように追加してください
order-needs-one-spec = 仕様ファイルが { $count } 件見つかったが、試験依頼書は 1 件について作成する
    .help = `bondlife plan panel.bond.toml --out lab` のようにファイルを指定してください
order-strength-of-other-kind = --expected-strength を `max_load` と同じ種類の量に換算できない
    .help = { $unit } で指定してください
order-nothing-to-test = { $spec } に不足している試験はないため、何も書き出さなかった。申告値も根拠として扱われる。申告値に代わる試験を依頼するには、そのテーブルを仕様ファイルから削除してください。
order-written = { $order } とその Markdown 版、試験ごとの記入シート、およびそれらを読み込む { $spec }（{ $first } の代わりに使う）を書き出した。結果が得られたら、その都度次を実行してください：

order-title = { $name } の試験依頼書
order-purpose = 以下は、耐用年数 { $life }に対して仕様ファイルにまだ不足している試験である。{ $has_ovens ->
    [yes] 恒温槽での試験は、並行して行えば { $days } 日かかる。
   *[no] {""}
}
order-how-to-make = 試験片はすべて、実際の接着部と同じ被着材、表面処理、接着層、硬化条件で作製してください。各試験には無作為に割り当ててください。
order-how-to-fill = 結果はそれぞれの記入シートに入力し、破壊状態は CF、AF、SF、または 80% CF / 20% AF のような混合で記してください。自然に剥がれた試験片には 0 を入力し、指定どおりにならなかった条件は実際の値に直してください。記入シートは { $spec } が読み込みます。
order-specimens-like-joint = 仕様ファイルに接着面積の指定がないため、力は接着部そのものでの値とみなす。試験片を接着部と同じ寸法にするか、両方の面積を仕様ファイルに追加してください。
order-test = 試験
order-sheet = 記入シート
order-specimens = 試験片数
order-oven-days = 槽内日数
order-in-all = 合計
order-conditions = 条件
order-pull-after = 取出し時期
order-stop-after = 打切り時期
order-days = { $days } 日
order-cycle = { $low }～{ $high }
order-damp-air = { $conditions }（{ $pressure } hPa）
order-test-of = { $name }：{ $material }
order-for-scenarios = 対象シナリオ：{ $names }。

order-initial = 初期強度
order-initial-method = 室温で試験片の強度を測定してください。この試験を最初に行ってください。
order-temperature = 強度の温度依存性
order-temperature-method = 試験片の内部まで指定の温度にしてから、その温度で強度を測定してください。
order-heat = 乾熱
order-heat-method = 取り出した試験片は放冷し、室温で強度を測定してください。高温側の二つの恒温槽は、低下が見られなくても実使用に相当する長さにしてあります。
order-damp-heat = 湿熱
order-damp-heat-method = 取り出した試験片は放冷し、乾燥する前に室温で強度を測定してください。熱と水分の影響を分離するため、伊藤の試験マトリクスにならい、二つの槽は温度を、二つの槽は水蒸気圧をそろえてあります。高湿側の槽は、低下が見られなくても実使用に相当する長さにしてあります。
order-cycling = ヒートサイクル
order-cycling-method = サイクルの両端では、接着部がその温度に達するまで保持してください。取り出した試験片は室温で強度を測定してください。
order-fatigue = 疲労
order-hot-fatigue = 高温疲労
order-fatigue-method = 各試験片に、指定の応力を最大値とする応力比 { $ratio } の繰返し荷重をかけてください。サイクル数と、状態として failed（破断）または runout（未破断）を入力してください。
order-creep = クリープ
order-creep-method = 各試験片に、破断するまで指定の応力をかけ続けてください。時間と、状態として failed（破断）または runout（未破断）を入力してください。
order-loads-known = 応力は、この温度での静的強度 { $strength } に対する割合で決めてあります。最も高い応力から始め、大半の試験片が未破断になりそうな場合や、すぐに破断しそうな場合は、残りの応力を調整してください。
order-loads-guessed = 応力は、この温度での静的強度を { $strength } と推測し、それに対する割合で決めてあります。先に強度を測定して応力を比例調整し、実際に用いた応力を記入シートに書いてください。
order-above-glass = 一部の温度は T_g（{ $glass }）を超えており、接着剤が実使用とは異なる劣化をするおそれがある。温度を下げれば避けられるが、10 K 下げるごとに期間は 2 倍になる。
order-needs-pressure = この試験には加圧槽が必要である。
order-leaves-gaps = 次の根拠の不足は、仕様ファイルにすでにある試験に関するものであるため、解消されない：
order-lives-unseen = 最初の点検までに破断していた試験片は、その時点を「< 24」のように記入してください。
