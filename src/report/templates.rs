//! The built-in templates, and a company's overrides of them.

use std::path::{Component, Path, PathBuf};

use minijinja::syntax::SyntaxConfig;
use minijinja::{Environment, Error, ErrorKind, UndefinedBehavior, Value};

use super::filters::{self, Markup};
use crate::diagnostic::{Code, Diagnostic, Fallible, Place};
use crate::files::{Disk, Files, Root, decode, limits, paths};
use crate::text::{closest, quoted_list};

macro_rules! built_in {
    ($($name:literal),*) => {
        [$(($name, include_str!(concat!("../../templates/", $name)))),*]
    };
}

pub const BUILT_IN: [(&str, &str); 11] = built_in!(
    "report.html",
    "report.md",
    "content.jinja",
    "parts.jinja",
    "ui.html",
    "ui.md",
    "index.html",
    "index.md",
    "style.css",
    "plot.svg",
    "plot.css"
);

/// Under this prefix the built-in templates stay in reach of those that override them.
const BUILT_IN_PREFIX: &str = "builtin/";
/// Ends a template that loops without end; the largest real report takes far less.
const MOST_INSTRUCTIONS: u64 = 200_000_000;

pub struct Templates {
    folder: Option<PathBuf>,
    xml: Environment<'static>,
    markdown: Environment<'static>,
}

impl Templates {
    pub fn new(folder: Option<&Path>, root: Option<&Root>) -> Fallible<Self> {
        if let Some(folder) =
            folder.filter(|folder| BUILT_IN.iter().all(|(name, _)| !folder.join(name).exists()))
        {
            let help = format!(
                "`bondlife templates DIR` writes them for you to edit; their names are {}",
                quoted_list(&BUILT_IN.map(|template| template.0))
            );
            return Err(Diagnostic::new(
                Code::File,
                format!("`{}` holds none of the templates", folder.display()),
                help,
            ));
        }
        let environment = |markup| {
            let mut environment = Environment::new();
            let syntax = SyntaxConfig::builder()
                .trim_blocks(true)
                .lstrip_blocks(true)
                .keep_trailing_newline(true)
                .build();
            environment.set_syntax(syntax.unwrap_or_default());
            environment.set_undefined_behavior(UndefinedBehavior::SemiStrict);
            environment.set_fuel(Some(MOST_INSTRUCTIONS));
            environment.set_debug(true);
            filters::install(&mut environment, markup);
            let (folder, root) = (folder.map(Path::to_owned), root.cloned());
            environment.set_loader(move |name| load(name, folder.as_deref(), root.as_ref()));
            environment
        };
        Ok(Self {
            folder: folder.map(Path::to_owned),
            xml: environment(Markup::Xml),
            markdown: environment(Markup::Markdown),
        })
    }

    pub fn render(&self, name: &str, context: Value) -> Fallible<String> {
        let is_markdown = name.ends_with(".md");
        let template = if is_markdown {
            &self.markdown
        } else {
            &self.xml
        }
        .get_template(name);
        let text = template
            .and_then(|template| template.render(context))
            .map_err(|error| self.explain(&error))?;
        // Tags leave blank lines behind. Markdown needs one between blocks, and no more.
        let mut tidy = String::with_capacity(text.len());
        for line in text.lines() {
            if !line.trim().is_empty() || !(tidy.is_empty() || tidy.ends_with("\n\n")) {
                tidy += if line.trim().is_empty() { "" } else { line };
                tidy.push('\n');
            }
        }
        Ok(tidy.trim_end().to_owned() + "\n")
    }

    /// Points at the innermost line of the user's own templates.
    fn explain(&self, error: &Error) -> Box<Diagnostic> {
        let causes: Vec<&Error> = std::iter::successors(Some(error), |error| {
            std::error::Error::source(*error)?.downcast_ref()
        })
        .collect();
        let own_path = |error: &Error| {
            Some(self.folder.as_ref()?.join(error.name()?)).filter(|path| path.exists())
        };
        let innermost = causes.last().copied().unwrap_or(error);
        let located = causes
            .iter()
            .rev()
            .find(|cause| own_path(cause).is_some())
            .copied()
            .unwrap_or(innermost);
        let file = own_path(located)
            .map_or(located.name().unwrap_or("template").to_owned(), |path| {
                paths::portable(&path)
            });
        let place = match (located.template_source(), located.range()) {
            (Some(text), Some(span)) => Place::within(&file, text, span),
            _ => Place {
                line: located.line(),
                ..Place::file(&file)
            },
        };
        let detail = innermost
            .detail()
            .map_or(String::new(), |detail| format!(": {detail}"));
        let help = match innermost.kind() {
            ErrorKind::UndefinedError => {
                "check the spelling; `spec` has the fields of `bondlife schema --result`"
            }
            _ => "compare it with the built-in template, which `bondlife templates DIR` writes",
        };
        Diagnostic::new(
            Code::Syntax,
            format!(
                "the template cannot be rendered: {}{detail}",
                innermost.kind()
            ),
            help,
        )
        .at(place)
    }
}

fn load(name: &str, folder: Option<&Path>, root: Option<&Root>) -> Result<Option<String>, Error> {
    let stays_inside = Path::new(name)
        .components()
        .all(|part| matches!(part, Component::Normal(_)));
    let own = folder
        .filter(|_| stays_inside && !name.starts_with(BUILT_IN_PREFIX))
        .map(|folder| folder.join(name));
    let Some(path) = own.filter(|path| path.symlink_metadata().is_ok()) else {
        let name = name.strip_prefix(BUILT_IN_PREFIX).unwrap_or(name);
        return match (
            BUILT_IN.iter().find(|template| template.0 == name),
            closest(name, BUILT_IN.map(|template| template.0)),
        ) {
            (None, Some(near)) => Err(Error::new(
                ErrorKind::TemplateNotFound,
                format!("`{name}`; did you mean `{near}`?"),
            )),
            (found, _) => Ok(found.map(|template| template.1.replace("\r\n", "\n"))),
        };
    };
    let read = || {
        let bytes = Disk {
            root,
            ..Disk::default()
        }
        .read(&path, name, 16 * limits::MIB)?;
        let encoding = decode::candidates(&bytes)
            .first()
            .copied()
            .unwrap_or(encoding_rs::UTF_8);
        Ok(decode::text(&bytes, encoding)?.replace("\r\n", "\n"))
    };
    read().map(Some).map_err(|refusal: Box<Diagnostic>| {
        Error::new(ErrorKind::InvalidOperation, refusal.message.to_string())
    })
}
