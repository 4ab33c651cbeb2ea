//! Follows paths through imports and re-exports to what they name.

use std::collections::BTreeSet;

use super::source::{Module, Segments, Source};

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Target {
    Module(Segments),
    Item {
        file: String,
        name: String,
    },
    /// In another crate, or in the prelude.
    Foreign(Segments),
}

impl Source {
    /// All that the module's own code and private imports name.
    pub fn uses(&self, path: &Segments) -> BTreeSet<Target> {
        let module = &self.0[path];
        let imported = module.imports.iter().filter(|import| !import.is_reexport);
        let is_variable = |path: &Segments| path.len() == 1 && module.variables.contains(&path[0]);
        let mentioned = module.paths.iter().filter(|path| !is_variable(path));
        imported
            .map(|import| &import.path)
            .chain(mentioned)
            .flat_map(|used| self.resolve(path, used))
            .collect()
    }

    /// There may be several targets, as a module and a function can share a name.
    pub fn resolve(&self, from: &Segments, path: &[String]) -> Vec<Target> {
        Resolver {
            source: self,
            pending: Vec::new(),
        }
        .resolve(from, path)
    }
}

struct Resolver<'a> {
    source: &'a Source,
    /// The look-ups under way, to which imports may lead back.
    pending: Vec<(Segments, String)>,
}

impl Resolver<'_> {
    fn resolve(&mut self, from: &Segments, path: &[String]) -> Vec<Target> {
        let Some((first, rest)) = path.split_first() else {
            return vec![Target::Module(from.clone())];
        };
        let mut targets = self.look_up(from, first, defines);
        if targets.is_empty() {
            return vec![Target::Foreign(path.to_vec())];
        }
        for name in rest {
            // Before `::`, a module hides a function or a macro of its name.
            if targets
                .iter()
                .any(|target| matches!(target, Target::Module(_)))
            {
                targets.retain(|target| matches!(target, Target::Module(_)));
            }
            targets = targets
                .into_iter()
                .flat_map(|target| self.step(target, name))
                .collect();
        }
        targets
    }

    fn step(&mut self, target: Target, name: &str) -> Vec<Target> {
        match target {
            Target::Module(path) => {
                let found = self.look_up(&path, name, defines);
                if found.is_empty() {
                    self.look_up(&path, name, may_generate)
                } else {
                    found
                }
            }
            Target::Item { .. } => vec![target],
            Target::Foreign(mut path) => {
                path.push(name.to_owned());
                vec![Target::Foreign(path)]
            }
        }
    }

    fn look_up(
        &mut self,
        path: &Segments,
        name: &str,
        has: fn(&Module, &str) -> bool,
    ) -> Vec<Target> {
        match name {
            "crate" => return vec![Target::Module(Segments::new())],
            "self" => return vec![Target::Module(path.clone())],
            "super" => return vec![Target::Module(path[..path.len() - 1].to_vec())],
            _ => {}
        }
        let module = &self.source.0[path];
        let mut found = Vec::new();
        let child = [&path[..], &[name.to_owned()]].concat();
        if self.source.0.contains_key(&child) {
            found.push(Target::Module(child));
        }
        if has(module, name) {
            found.push(Target::Item {
                file: module.file.clone(),
                name: name.to_owned(),
            });
        }

        let question = (path.clone(), name.to_owned());
        if self.pending.contains(&question) {
            return found;
        }
        self.pending.push(question);
        for import in &module.imports {
            if import.name.as_deref() == Some(name) {
                found.extend(self.resolve(path, &import.path));
            }
        }
        if found
            .iter()
            .all(|target| matches!(target, Target::Module(_)))
        {
            found.extend(self.look_up_in_globs(path, name, has));
        }
        self.pending.pop();
        found
    }

    fn look_up_in_globs(
        &mut self,
        path: &Segments,
        name: &str,
        has: fn(&Module, &str) -> bool,
    ) -> Vec<Target> {
        let globs = self.source.0[path]
            .imports
            .iter()
            .filter(|import| import.name.is_none());
        let mut found = Vec::new();
        for opened in globs.map(|glob| absolute(path, &glob.path)) {
            let is_ours = self.source.0.contains_key(&opened);
            if is_ours && (path.starts_with(&opened) || self.exports(&opened, name)) {
                found.extend(self.look_up(&opened, name, has));
            }
        }
        found
    }

    /// A private import is not passed on to other modules than its children.
    fn exports(&self, path: &Segments, name: &str) -> bool {
        let imports = &self.source.0[path].imports;
        !imports
            .iter()
            .any(|import| import.name.as_deref() == Some(name) && !import.is_reexport)
    }
}

/// The path from the crate's root, where `relative` passes through no import.
fn absolute(from: &Segments, relative: &[String]) -> Segments {
    let mut path = from.clone();
    for name in relative {
        match name.as_str() {
            "crate" => path.clear(),
            "self" => {}
            "super" => path.truncate(path.len() - 1),
            _ => path.push(name.clone()),
        }
    }
    path
}

fn defines(module: &Module, name: &str) -> bool {
    module.items.contains(name)
}

fn may_generate(module: &Module, name: &str) -> bool {
    module.generated.contains(name)
}
