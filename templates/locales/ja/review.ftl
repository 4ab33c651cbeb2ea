### Entries of `review`.

## Weakenings

weakening-spec-removed = 仕様ファイルの削除
weakening-shorter-life = 耐用年数の短縮
weakening-lower-reliability = 要求信頼度の引下げ
weakening-lower-confidence = 信頼水準の引下げ
weakening-older-format = 形式 1 では根拠の不足が不合格にならない
weakening-lower-load = 荷重の引下げ
weakening-lower-minimum = S_y の必要最小値の引下げ
weakening-glass-transition-removed = T_g がないと、それを必要とする確認が行われない
weakening-new-waiver = 適用除外の追加

weakening-milder-exposure = 暴露条件の軽減
weakening-exposure-removed = 暴露の削除
weakening-narrower-range = 温度範囲の縮小
weakening-answers-less = 対応する暴露が以前より少ない

weakening-strength-removed = 安全率が確認されなくなる
weakening-lower-scatter-growth = ばらつき増加係数 k の引下げ
weakening-lower-scatter = ばらつきの申告値の引下げ
weakening-more-certain = 強度の申告値を以前より確かなものとして扱う
weakening-no-longer-measured = 試験データを申告値に置換え
weakening-declared-raised = 申告値の引上げ
weakening-declared-outgrown = 暴露が増えたのに申告値が変わっていない

weakening-factor-removed = 係数の削除
weakening-basis-removed = 基準の削除
weakening-life-check-removed = 寿命判定の削除
weakening-basis-replaces-more = 基準が置き換える係数が以前より多い
weakening-other-method = 別の方法への変更
weakening-kinder-setting = 以前の設定より有利な結果になる
weakening-setting-avoids-error = 以前の設定ではエラーになるところで結果が出る

weakening-smaller-specimen = 試験片の面積を小さくすると、すべての応力が高くなる
weakening-smaller-joint = 測定した力をこの面積で割るため、面積を小さくするとすべての強度が高くなる
weakening-column-dropped = 読み込まれなくなった列がある
weakening-specimens-missing = 試験片 { $count } 個の削除、除外または変更
weakening-lower-cohesive-share = 必要な凝集破壊率の引下げ
weakening-scenario-removed = シナリオの削除
weakening-no-longer-an-estimate = 強度の試験データがないまま、実現性の概算が承認に変わる
weakening-lower-safety-class = 安全等級の引下げ

## The values before and after

review-temperature-range = { $low }～{ $high }
review-mean-temperature = 平均 { $mean }
review-cycles = { $cycles } サイクル
review-peak = 最大 { $peak }
review-load-ratio = 応力比 { $ratio }
review-with-column = `{ $role }` あり
review-without-column = なし
review-specimens = 試験片 { $count } 個

## Notes for the reviewer

review-basis-changes = 判定に採用する基準が `{ $from }` から `{ $to }` に変わる
review-results-repeated = `{ $key }` で、以前の結果 { $repeated } 件が重複している。二重に貼り付けていないか確認してください
review-scenario-goes-on = 置換え前のシナリオ `{ $name }` と比較した
review-materials-change = `{ $key }` が変わったが、根拠は変わっていない。仕様ファイルの現在の記載どおりのもので試験したか確認してください
weakening-kinder-result = 結果が有利になるが、新しい測定や接着面積の拡大では説明できない
weakening-gap-vanished = 根拠の不足 `{ $code }` が消えたが、新しい測定では説明できない
weakening-not-comparable = 変更前と比較できない。変更前のエラー：{ $error }
weakening-wider-selection = `where` が、これまで除いていた行を含むようになった
weakening-batches-retyped = 既存の試験片が別のロットに付け替えられた
weakening-pending-rows-removed = 結果待ちだった試験片が削除された
weakening-new-rows-left-out = この設定は、より厳しい結果になる新しい行を除外している
weakening-results-pasted = { $line } 行目以降の結果は、他の結果を同じ順序で繰り返している。二重に貼り付けた場合は削除してください
weakening-new-rows-below-range = 範囲の下に新しい行があり、除外されている
review-results-not-new = `{ $key }` に追加された結果はすべて比較元にすでにあるため、新しい測定とはみなさない
