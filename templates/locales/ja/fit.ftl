### Candidates, and why one cannot be fitted.

form = { $model }、{ $distribution }
form-with-path = { $model }、劣化曲線 { $path }、{ $distribution }
a-condition = 条件

## Setting a fit up

not-a-parameter = `{ $parameter }` は { $form } のパラメータではない
    .help = これを含む `model`、`path`、`distribution` のいずれかを指定するか、削除してください。現在のモデルのパラメータは { $own } です
tests-lack-variable = { $model } には試験の{ $variable ->
        [temperature] 温度
        [humidity] 湿度
        [stress] 応力
        [swing] 温度幅
       *[other] { $variable }
    }が必要である
    .help = データに `{ $column }` 列を追加してください
conditions-lack-variable = { $model } では `{ $table }` に{ $variable ->
        [temperature] 温度
        [humidity] 湿度
        [stress] 応力
        [swing] 温度幅
       *[other] { $variable }
    }が必要である
    .help = `{ $example }` のように追加してください
wlf-needs-reference = WLF 定数には、その基準温度が必要である
    .help = `fixed` に `wlf_reference = "… °C"` を追加するか、[joint] に `glass_transition` を追加してください
swing-exponent-assumed = `{ $name }` は一つの温度幅でしか試験されていないため、コフィン・マンソン則の指数を { $exponent } と仮定する
    .help = 別の温度幅でも試験するか、`fixed.swing_exponent` を設定してください
forces-have-own-area = これらの力には独自の面積 `{ $header }` があるため、接着部の面積は用いない
    .help = それが接着面積なら、`{ $key }` で `columns.area` として指定してください。そうでなければ、同じ場所に接着面積を `specimen_area` として与えてください
specimen-area-unknown = `{ $key }` の力には試験片の接着面積が示されていないため、接着部そのものでの力とみなす
    .help = 試験片の接着面積を測定し、接着部と同じ面積であっても、`{ $key }` に `specimen_area` として与えてください
forces-over-joint-area = `{ $key }` の力は、接着部そのものの面積 { $area } mm2 で割っている
    .help = 試験片の面積が異なる場合は、`specimen_area` を指定してください

## What the data cannot determine

no-data-to-fit = `{ $name }` には、モデルを当てはめるデータがない
    .help = { $missing } の値を `fixed` に追加してください
no-failure = 破断した試験片がないため、寿命を当てはめられない
    .help = より長く、またはより厳しい条件で試験し、`status` 列も確認してください
only-controls = すべてが初期(未暴露)試験片である
    .help = 暴露した試験片を、3 水準以上の暴露期間について追加してください
zero-has-no-logarithm = 値が 0 では対数をとれない
    .help = `distribution = "normal"` を使ってください
test-does-no-damage = { $model } では、{ $conditions } の試験で損傷が生じない
    .help = 乾燥条件の試験には 2 % など実際の湿度を与えるか、固定したオフセットや WLF 定数を確認するか、`where` でその試験を除外してください
one-level = { $results ->
    [failures] 破断がすべて同じ{ $variable ->
        [temperature] 温度
        [humidity] 湿度
        [stress] 応力
        [swing] 温度幅
       *[other] { $variable }
    }で生じているため、`{ $parameter }` を決定できない
   *[specimens] 暴露した試験片がすべて同じ{ $variable ->
        [temperature] 温度
        [humidity] 湿度
        [stress] 応力
        [swing] 温度幅
       *[other] { $variable }
    }であるため、`{ $parameter }` を決定できない
}
    .help = { $results ->
        [failures] 別の{ $variable ->
        [temperature] 温度
        [humidity] 湿度
        [stress] 応力
        [swing] 温度幅
       *[other] { $variable }
    }でも破断するまで試験するか、他から得た値を指定してください：`{ $fixing }`
       *[specimens] 別の{ $variable ->
        [temperature] 温度
        [humidity] 湿度
        [stress] 応力
        [swing] 温度幅
       *[other] { $variable }
    }でも試験片を暴露するか、他から得た値を指定してください：`{ $fixing }`
    }
levels-in-step = { $results ->
    [failures] 破断のデータからは `{ $parameter }` を決定できない：{ $variable ->
        [temperature] 温度
        [humidity] 湿度
        [stress] 応力
        [swing] 温度幅
       *[other] { $variable }
    }の水準が少なすぎるか、他の条件と連動して変化している
   *[specimens] 暴露した試験片からは `{ $parameter }` を決定できない：{ $variable ->
        [temperature] 温度
        [humidity] 湿度
        [stress] 応力
        [swing] 温度幅
       *[other] { $variable }
    }の水準が少なすぎるか、他の条件と連動して変化している
}
    .help = { $variable ->
        [temperature] 温度
        [humidity] 湿度
        [stress] 応力
        [swing] 温度幅
       *[other] { $variable }
    }だけを変えた試験を追加するか、他から得た値を指定してください：`{ $fixing }`
too-few-results = { $results ->
    [failures] 破断 { $count } 件では、{ $parameters } 個のパラメータとばらつき `sigma` を決定できない
   *[specimens] 試験片 { $count } 個では、{ $parameters } 個のパラメータとばらつき `sigma` を決定できない
}
    .help = 試験片を増やすか、試験を延長するか、他から得たばらつきを指定してください：`{ $fixing }`。ばらつきが不明でも、対数正規分布の寿命なら中央値は求まります。その場合は `reliability = 0.5` とし、`confidence` は指定しないでください
too-few-cells = 条件と暴露期間の組合せが { $count } 通りでは、{ $parameters } 個のパラメータを決定できない
    .help = 時間 0 の初期(未暴露)試験片と、他の暴露期間の試験片を追加してください
two-curved-parameters = WLF 定数と温度幅のオフセットは、同時には当てはめられない
    .help = どちらかを固定してください：`{ $fixing }`
sharper-than-wlf = データの曲がりが急で、この基準温度の WLF 式では表せない
    .help = `fixed.wlf_reference` を最も低い試験温度にするか、`arrhenius` を使ってください
too-little-curvature = データの曲がりが小さすぎて、`{ $parameter }` を決定できない
    .help = より広い範囲で試験するか、値を固定してください：`{ $fixing }`
life-grows-with-stress = { $model } では、試験範囲内で応力が高いほど寿命が延びてしまう
    .help = 応力と寿命の列を確認するか、応力の間隔を広げて試験するか、傾きを固定してください：`{ $fixing }`

## No best fit

no-peak-for-lives = { $form } では、このデータに最も適合する解が定まらない
    .help = 寿命がモデルに完全に一致しているか、寿命の記録が粗すぎる可能性があります。試験片や点検回数を増やすか、ばらつきを固定してください：`{ $fixing }`
no-peak-for-strengths = { $form } では、このデータに最も適合する解が定まらない
    .help = 少なくとも 2 条件で変化が明確で、劣化曲線に従っている必要があります。試験を延長するか、`fixed` でパラメータを固定してください
no-model-fits = どのモデルも当てはめられなかった
    .help = `model` と `distribution` を指定してください
