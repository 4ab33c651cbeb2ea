### Entries of `files`.

file-missing = `{ $file }` は存在しない
check-file-path = パスを確認してください。仕様ファイル内のパスは、それを記述したファイルからの相対パスです
file-outside-root = `{ $file }` は --root で許可したフォルダーの外にある
    .help = リンクではなくファイル自体を、そのフォルダーの中（.git の中は除く）に移動してください
file-not-regular = `{ $file }` は通常のファイルではない
    .help = フォルダー、デバイス、パイプではなく、ファイルを指定してください
file-unreadable = `{ $file }` を読み込めない：{ $cause }
file-link-loop = `{ $file }` を読み込めない：リンクが循環している
file-not-fetched = `{ $file }` を読み込めない：git にその内容がない。`git fetch` を実行してください
check-file-permissions = アクセス権を確認し、ファイルをロックしているプログラムを閉じてください
file-is-lfs-pointer = `{ $file }` は Git LFS のポインターであり、データではない
    .help = `git lfs pull` を実行してください。以前のリビジョンと比較するには、ファイルが git 自体に格納されている必要があります
file-too-large = `{ $file }` は上限の { $mebibytes } MiB を超えている
    .help = 必要な列と行だけを残してください
file-text-too-large = テキストが上限の { $mebibytes } MiB を超えている
    .help = 必要な列と行だけを残してください

git-cannot-run = git を実行できない：{ $cause }
    .help = git をインストールし、PATH に追加してください
git-failed = git が失敗した：{ $cause }
    .help = このフォルダーで `git status` が動作するか確認してください
revision-unknown = 不明なリビジョン `{ $name }`
    .help = `git branch --all` でつづりを確認するか、`git fetch` を実行して `origin/main` のような名前を使ってください
revision-not-in-shallow-clone = リビジョン `{ $name }` はこのシャロークローンに含まれていない
    .help = `git fetch --unshallow` を実行してください。GitHub では `fetch-depth: 0`、GitLab では `GIT_DEPTH: 0` を設定してください
pattern-matches-nothing = `{ $file }` に一致するファイルがない
    .help = パスを確認してください。パスはそれを記述したファイルからの相対パスで、`--root` の中を指す必要があります。`*` はファイル名の部分にだけ使えます
pattern-matches-too-many = `{ $file }` に一致するファイルが { $most } 個を超えている
    .help = パターンを絞り込むか、最大値を一つの表にまとめてください
