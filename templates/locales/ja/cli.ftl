### Entries of `cli`, and of the library.

cli-root-not-opened = --root `{ $folder }`：{ $cause }
    .help = 存在するフォルダーを指定してください
library-root-not-opened = ルートフォルダーを開けない：{ $cause }
    .help = 存在するフォルダーを指定してください
cli-no-spec-found = { $places } に仕様ファイルが見つからない
    .help = 仕様ファイルの名前は .bond.toml で終わるようにし、.gitignore の対象から外してください。`bondlife init` で例を書き出せます
cli-not-printed = 結果を出力できない：{ $cause }
    .help = 出力先を確認してください

cli-not-written = `{ $file }` を書き込めない：{ $cause }
    .help = フォルダーのアクセス権と空き容量を確認し、このファイルを開いているプログラムを閉じてください
cli-place-is-taken = その場所にフォルダーまたはリンクがある
cli-file-exists = `{ $file }` がすでにあるため、何も書き込まなかった
    .help = 別のフォルダーを指定するか、そのファイルを移動してください

cli-no-templates = `{ $folder }` にテンプレートが一つもない
    .help = `bondlife templates DIR` で編集用のテンプレートを書き出してください。ファイル名は { $names } です
cli-no-report = { $spec } の報告書は作成しなかった。以前の報告書があればそのまま残るが、もはや有効ではない
cli-wrote-report = { $file } と、同じ内容の Markdown 版を書き出した
cli-report-out-of-date = 最新ではない：{ $file }
cli-write-reports-again = 書き出し直すには、同じコマンドを --check なしで実行してください
cli-reports-up-to-date = 報告書は最新である

cli-not-in-repository = ここは git リポジトリの中ではない
    .help = 仕様ファイルのあるリポジトリで実行してください。評価だけなら `bondlife check` を使ってください
cli-spec-hidden = この仕様ファイルは .gitignore の対象であるため、`check` では評価されない
cli-spec-moved-from = `{ $path }` から移動
cli-spec-moved-to = `{ $path }` へ移動

cli-wrote-example = { $spec } を、読み込むデータおよびエディター用のスキーマとともに書き出した。
cli-wrote-templates = テンプレートを書き出した。変更するものだけを残し、`--templates { $folder }` を `bondlife report` に指定してください。

cli-error-codes = エラー：
cli-warning-codes = 警告：
cli-note-codes = 注記：
cli-unknown-code = 不明なコード `{ $name }`
cli-list-the-codes = `bondlife explain` でコードの一覧を確認してください

cli-unknown-language = BONDLIFE_LANG の値 `{ $wish }` は en、ja、de のいずれでもないため、英語を使用します。
cli-output-is-a-spec = --output が仕様ファイル `{ $file }` を上書きしてしまう
    .help = 別のファイル名を指定してください
