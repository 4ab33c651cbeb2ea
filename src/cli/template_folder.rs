//! The folder that `--templates` names.

use std::path::{Path, PathBuf};

use crate::diagnostic::{Code, Fallible, diagnostic};
use crate::files::{Disk, Files, Root, decode, limits, paths};
use crate::message::quoted;
use crate::report::documents::{BUILT_IN, Overrides, Templates};

const MOST_TEMPLATE_BYTES: u64 = 16 * limits::MIB;

/// The built-in ones, overridden by those in any `folder`.
pub fn templates(folder: Option<&Path>, root: Option<&Root>) -> Fallible<Templates> {
    Ok(match folder {
        Some(folder) => Templates::overridden_by(TemplateFolder::open(folder, root)?),
        None => Templates::built_in(),
    })
}

struct TemplateFolder {
    path: PathBuf,
    root: Option<Root>,
}

impl TemplateFolder {
    fn open(path: &Path, root: Option<&Root>) -> Fallible<Self> {
        let names = BUILT_IN.map(|(name, _)| name);
        if !names.iter().any(|name| path.join(name).exists()) {
            return Err(diagnostic!(
                Code::File,
                "cli-no-templates",
                folder = path.display().to_string(),
                names = quoted(names)
            ));
        }
        Ok(Self {
            path: path.to_owned(),
            root: root.cloned(),
        })
    }

    fn read(&self, path: &Path, name: &str) -> Fallible<String> {
        let files = Disk {
            root: self.root.as_ref(),
            names_from: None,
        };
        let bytes = files.read(path, name, MOST_TEMPLATE_BYTES)?;
        let text = decode::text(&bytes, decode::likeliest(&bytes))?;
        Ok(text.to_string())
    }
}

impl Overrides for TemplateFolder {
    fn text(&self, name: &str) -> Option<Fallible<String>> {
        let path = self.path.join(name);
        // A broken link is an error, and no reason to fall back on the built-in template.
        let is_there = path.symlink_metadata().is_ok();
        is_there.then(|| self.read(&path, name))
    }

    fn file(&self, name: &str) -> Option<String> {
        let path = self.path.join(name);
        path.exists().then(|| paths::portable(&path))
    }
}
