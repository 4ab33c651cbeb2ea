### Entries of `files`.

## Reading a file

file-missing = `{ $file }` does not exist
check-file-path = check the path; inside a spec, it is relative to the file that names it
file-outside-root = `{ $file }` lies outside the folder that --root allows
    .help = move the file itself, not a link to it, into that folder (and not into .git)
file-not-regular = `{ $file }` is not a regular file
    .help = name a file, not a folder, a device or a pipe
file-unreadable = `{ $file }` cannot be read: { $cause }
file-link-loop = `{ $file }` cannot be read: its links form a loop
file-not-fetched = `{ $file }` cannot be read: git does not have its contents; run `git fetch`
check-file-permissions = check its permissions, and close any program that locks it
file-is-lfs-pointer = `{ $file }` is a Git LFS pointer, not the data
    .help = run `git lfs pull`; a comparison with an earlier revision needs the file in git itself
file-too-large = over the limit of { $mebibytes } MiB for `{ $file }`
    .help = keep only the columns and rows that are needed
file-text-too-large = over the limit of { $mebibytes } MiB of text
    .help = keep only the columns and rows that are needed

## Git

git-cannot-run = cannot run git: { $cause }
    .help = install git and put it on the PATH
git-failed = git failed: { $cause }
    .help = check that `git status` works in this folder
revision-unknown = unknown revision `{ $name }`
    .help = check its spelling with `git branch --all`, or run `git fetch` and use a name like `origin/main`
revision-not-in-shallow-clone = revision `{ $name }` is not in this shallow clone
    .help = run `git fetch --unshallow`; on GitHub set `fetch-depth: 0`, on GitLab `GIT_DEPTH: 0`
pattern-matches-nothing = no file matches `{ $file }`
    .help = check the path, which is relative to the file that names it and must lie within `--root`; a `*` may stand only in the file's own name
pattern-matches-too-many = more than { $most } files match `{ $file }`
    .help = narrow the pattern, or put the peaks into one table
