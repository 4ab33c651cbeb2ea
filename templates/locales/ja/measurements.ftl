### The appendix of measurements.

measured-heading = { $role ->
    [strength] 強度
    [property] 特性値
    [time] 寿命
    [cycles] 寿命
    [uptake] 吸水率
   *[mass] 質量
}（{ $unit }）
measured-heading-without-unit = 特性値
measured-cycles = サイクル
measured-all = すべて
measured-load-ratio = 応力比 { $value }
measured-batch = ロット { $name }
measured-run-out = > { $value }
measured-between = { $low }～{ $high }
measured-times = { $count } × { $result }
measured-with-size = { $result }（{ $size }）
measured-summary = 平均 { $mean }、標準偏差 { $deviation }
measured-range = { $low }～{ $high }（多数のため個々の値は省略）

conversion-unit = 1 { $from } は { $factor } { $to } である。
conversion-temperature = 32 °F および 273.15 K は 0 °C であり、温度差 1.8 °F は 1 K である。
conversion-specimen-area = それぞれの力を、試験片の接着面積 { $area } mm² で割る。
conversion-own-size = それぞれの力を、括弧内に示す各試験片の寸法で割る。
conversion-joint-area = 試験片の接着面積が指定されていないため、それぞれの力を接着部の面積 { $area } mm² で割る。
conversion-to-joint = それぞれの応力に、接着部の面積 { $area } mm² を掛ける。
conversion-in-all = したがって、試験片での 1 { $from } は { $factor } { $to } に相当する。
conversion-amplitude = 荷重は振幅である。試験の応力比を r として、最大値はその 2/(1 − r) 倍となる。
conversion-range = 荷重は変動範囲である。試験の応力比を r として、最大値はその 1/(1 − r) 倍となる。
conversion-load-ratios = 応力比 r での各最大値に √((1 − r)/(1 − r₀)) を掛ける。r₀ は仕様ファイルでこの試験に指定した応力比で、指定がなければファイル中の最も低い応力比である。
conversion-mass = 吸水率は、試験片の乾燥質量に対する質量増加の割合である。
conversion-summary = ファイルには平均と標準偏差だけがあり、個々の結果はない。
conversion-run-outs = 「>」を付けた寿命は、試験終了時に未破断であったことを表す。
