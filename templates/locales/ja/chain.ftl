### The verdict and the margins.

estimate-falls-short = S_y は { $value } で、必要最小値 { $minimum } を下回る
bound-falls-short = S_y の { $confidence } 信頼下限は { $value } で、必要最小値 { $minimum } を下回る
warnings-denied = --deny-warnings が指定されており、未解決の警告が { $count } 件ある
internal-error = bondlife で内部エラーが発生した：{ $cause }
    .help = 仕様ファイルとデータを添えて報告してください

life-of-declared-factor = `{ $name }` は申告値であり、指定の耐用年数についてのみ成り立つ
life-ended-by-minimum = これを超えると S_y が必要最小値を下回る
life-fails-from-start = S_y は当初から必要最小値を下回る
life-ended-by-test = 低下のなかった `{ $name }` の試験で裏付けられるのはここまでである
life-ended-by-check = これを超えると寿命判定 `{ $name }` が不合格となる
life-unlimited = S_y を必要最小値まで下げる係数はない
life-of-running-test = `{ $name }` の試験は継続中である

remedy-specimens = 試験を追加する（結果の傾向が変わらない場合）：{ $tests }
remedy-more-of-test = `{ $test }` で{ $of ->
    [batches] 現在の { $count } ロットに加えて約 { $more } ロット
    [pulls] 恒温槽からの取出しを、現在の { $count } 回に加えて約 { $more } 回
   *[specimens] 試験片を、現在の { $count } 個に加えて約 { $more } 個
}
remedy-area = 接着面積を { $area } mm²（現在の { $percent } %）に広げる
remedy-area-and-stress = 接着面積を { $area } mm²（現在の { $percent } %）に広げる。これによりすべての応力が下がり、`max_load` は { $stress } MPa になる
remedy-area-ratio = 力は変えずに、接着面積を現在の { $percent } % に広げる
remedy-cv = 変動係数 CV_0 を { $now } から { $cv } に下げる
remedy-temperature = 接着部の温度を { $highest } °C 以下に保つ（現在は最高 { $now }）
remedy-load = すべての荷重を { $percent } % に下げ、`max_load` を { $load } { $unit } にする
