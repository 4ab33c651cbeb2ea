//! Runs the `git` program.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdout, Command, Stdio};

use crate::diagnostic::{Problem, problem};

/// One long-lived `git cat-file`, since a process for each file would dominate the run time.
pub struct ObjectReader {
    process: Child,
    answers: BufReader<ChildStdout>,
}

impl ObjectReader {
    pub fn start(top: &Path) -> io::Result<Self> {
        let mut process = git(top, &["cat-file", "--batch"])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()?;
        let answers = BufReader::new(process.stdout.take().ok_or(io::ErrorKind::BrokenPipe)?);
        Ok(Self { process, answers })
    }

    /// `None` where git does not have the contents.
    pub fn fetch(&mut self, object: &str, size: u64) -> io::Result<Option<Vec<u8>>> {
        let questions = self
            .process
            .stdin
            .as_mut()
            .ok_or(io::ErrorKind::BrokenPipe)?;
        writeln!(questions, "{object}")?;
        let mut header = String::new();
        self.answers.read_line(&mut header)?;
        if !header.contains(" blob ") {
            return Ok(None);
        }
        let mut bytes = vec![0; size as usize + 1];
        self.answers.read_exact(&mut bytes)?;
        // The line break that ends each answer.
        bytes.pop();
        Ok(Some(bytes))
    }
}

impl Drop for ObjectReader {
    fn drop(&mut self) {
        // Waiting closes its input, which ends it. Its status no longer matters.
        let _ = self.process.wait();
    }
}

fn git(top: &Path, arguments: &[&str]) -> Command {
    let mut command = Command::new("git");
    command
        .arg("-C")
        .arg(without_verbatim_prefix(top))
        .args(arguments);
    // A hook sets these for the outer repository, which would stand in for each submodule.
    command
        .env_remove("GIT_DIR")
        .env_remove("GIT_WORK_TREE")
        .env_remove("GIT_INDEX_FILE");
    command
}

pub fn run(top: &Path, arguments: &[&str]) -> Result<Vec<u8>, Problem> {
    let output = git(top, arguments).output().map_err(cannot_run)?;
    if !output.status.success() {
        let complaint = String::from_utf8_lossy(&output.stderr);
        return Err(problem!("git-failed", cause = complaint.trim()));
    }
    Ok(output.stdout)
}

pub fn cannot_run(error: io::Error) -> Problem {
    problem!("git-cannot-run", cause = error.to_string())
}

pub fn unknown_revision(name: &str, is_shallow: bool) -> Problem {
    if is_shallow {
        problem!("revision-not-in-shallow-clone", name)
    } else {
        problem!("revision-unknown", name)
    }
}

/// Without the `\\?\` that Windows puts before resolved paths, and that git does not understand.
fn without_verbatim_prefix(path: &Path) -> PathBuf {
    let text = path.to_str().unwrap_or_default();
    match (text.strip_prefix(r"\\?\UNC\"), text.strip_prefix(r"\\?\")) {
        (Some(share), _) => format!(r"\\{share}").into(),
        (None, Some(rest)) => rest.into(),
        (None, None) => path.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn git_is_given_no_verbatim_path() {
        for (given, plain) in [
            (r"\\?\C:\specs", r"C:\specs"),
            (r"\\?\UNC\server\specs", r"\\server\specs"),
            ("/specs", "/specs"),
        ] {
            assert_eq!(git(Path::new(given), &[]).get_args().nth(1).unwrap(), plain);
        }
    }
}
