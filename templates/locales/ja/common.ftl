### Quantities, lists and hints that other entries take as arguments.

quantity = { $value } { $unit }
percent = { $value } %
celsius = { $value } °C
humidity = { $value } % RH
swing = ΔT { $value } K
hours = { $value } h
days = { $value } 日
years = { $value } 年
just-below = { $minimum } をわずかに下回る値
p-value = p = { $value }
p-below = p < { $value }

noun-time = 時間
noun-temperature = 温度
noun-swing = 温度差
noun-stress = 応力
noun-force = 力
noun-force-per-width = 単位幅あたりの力
noun-voltage = 電圧
noun-length = 長さ
noun-area = 面積
noun-diffusivity = 拡散係数
noun-energy = エネルギー
noun-rate = 頻度
noun-percent = 百分率
noun-mass = 質量
noun-count = 回数

no-acceleration = 加速なし
humidity-term = 湿度項 { $term }
stress-term = 応力項 { $term }

quoted = `{ $name }`
and-more = { $items } ほか { $more } 件
separator-comma = 、
separator-semicolon = ；
separator-or = { " " }または{ " " }
separator-plus = { " " }+{ " " }
separator-space = {""}

did-you-mean = `{ $name }` の誤りではありませんか？
use-one-of = { $choices } のいずれかを使ってください
nothing-to-name = 先に仕様ファイルに追加するか、この名前を削除してください

sentence = { $text }。
name-in-prose = 「{ $name }」

link-name = { $name ->
    [strength] 強度
    [scatter] ばらつき
    [temperature] 温度
    [load] 荷重
    [combination] 組合せ
    [static] 静的
   *[other] { $name }
}
