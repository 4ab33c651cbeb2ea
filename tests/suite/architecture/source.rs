//! What each module of the library defines, imports and mentions. Code for tests only is left out.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use syn::visit::{self, Visit};
use syn::{Attribute, ImplItem, Item, UseTree, Visibility};

/// The segments of a path such as `crate::fit::Fit`.
pub type Segments = Vec<String>;

pub struct Import {
    /// The name that it binds; `None` for a glob.
    pub name: Option<String>,
    pub path: Segments,
    pub is_reexport: bool,
}

#[derive(Default)]
pub struct Module {
    /// From `src`.
    pub file: String,
    pub items: BTreeSet<String>,
    /// The words in macros that stand where items do, and so may define them.
    pub generated: BTreeSet<String>,
    pub imports: Vec<Import>,
    /// Every path in its code, the names of macros included.
    pub paths: BTreeSet<Segments>,
    pub variables: BTreeSet<String>,
    pub macro_calls: Vec<(String, TokenStream)>,
    pub methods_without_arguments: BTreeSet<String>,
}

/// The modules, by their paths from the crate's root.
pub struct Source(pub BTreeMap<Segments, Module>);

impl Source {
    pub fn of_the_library() -> Self {
        Self::new(&super::texts("src", "rs"))
    }

    /// Follows the `mod` lines from `lib.rs`.
    pub fn new(files: &[(impl AsRef<str>, impl AsRef<str>)]) -> Self {
        let files = files
            .iter()
            .map(|(name, text)| (name.as_ref(), text.as_ref()))
            .collect();
        let mut source = Self(BTreeMap::new());
        source.add_file(&files, Segments::new(), "lib.rs");
        source
    }

    fn add_file(&mut self, files: &BTreeMap<&str, &str>, path: Segments, file: &str) {
        let text = files.get(file).unwrap_or_else(|| panic!("no file {file}"));
        let syntax = syn::parse_file(text).unwrap_or_else(|error| panic!("{file}: {error}"));
        self.add_module(files, path, file, &syntax.items);
    }

    fn add_module(
        &mut self,
        files: &BTreeMap<&str, &str>,
        path: Segments,
        file: &str,
        items: &[Item],
    ) {
        let mut module = Module {
            file: file.to_owned(),
            ..Module::default()
        };
        for item in items.iter().filter(|item| !is_for_tests(attributes(item))) {
            let Item::Mod(child) = item else {
                module.define(item);
                module.visit_item(item);
                continue;
            };
            let child_path = [&path[..], &[child.ident.to_string()]].concat();
            if let Some((_, items)) = &child.content {
                self.add_module(files, child_path, file, items);
                continue;
            }
            let stem = child_path.join("/");
            let mut child_file = format!("{stem}.rs");
            if !files.contains_key(child_file.as_str()) {
                child_file = format!("{stem}/mod.rs");
            }
            self.add_file(files, child_path, &child_file);
        }
        self.0.insert(path, module);
    }
}

fn attributes(item: &Item) -> &[Attribute] {
    match item {
        Item::Const(item) => &item.attrs,
        Item::Enum(item) => &item.attrs,
        Item::Fn(item) => &item.attrs,
        Item::Impl(item) => &item.attrs,
        Item::Mod(item) => &item.attrs,
        Item::Struct(item) => &item.attrs,
        Item::Use(item) => &item.attrs,
        _ => &[],
    }
}

fn is_for_tests(attributes: &[Attribute]) -> bool {
    attributes
        .iter()
        .filter(|attribute| attribute.path().is_ident("cfg"))
        .any(|attribute| {
            attribute
                .parse_args::<syn::Ident>()
                .is_ok_and(|condition| condition == "test")
        })
}

fn words(tokens: TokenStream) -> Vec<String> {
    let of_token = |token| match token {
        TokenTree::Ident(word) => vec![word.to_string()],
        TokenTree::Group(group) => words(group.stream()),
        _ => Vec::new(),
    };
    tokens.into_iter().flat_map(of_token).collect()
}

fn is_mark(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(own) if own.as_char() == mark)
}

impl Module {
    fn define(&mut self, item: &Item) {
        let name = match item {
            Item::Const(item) => Some(&item.ident),
            Item::Enum(item) => Some(&item.ident),
            Item::Fn(item) => Some(&item.sig.ident),
            Item::Static(item) => Some(&item.ident),
            Item::Struct(item) => Some(&item.ident),
            Item::Trait(item) => Some(&item.ident),
            Item::Type(item) => Some(&item.ident),
            Item::Macro(item) => {
                self.generated.extend(words(item.mac.tokens.clone()));
                item.ident.as_ref()
            }
            _ => None,
        };
        self.items.extend(name.map(ToString::to_string));
    }

    fn import(&mut self, tree: &UseTree, mut path: Segments, is_reexport: bool) {
        let (last, alias) = match tree {
            UseTree::Path(step) => {
                path.push(step.ident.to_string());
                return self.import(&step.tree, path, is_reexport);
            }
            UseTree::Group(group) => {
                for tree in &group.items {
                    self.import(tree, path.clone(), is_reexport);
                }
                return;
            }
            UseTree::Glob(_) => (None, None),
            UseTree::Name(leaf) => (Some(&leaf.ident), None),
            UseTree::Rename(leaf) => (Some(&leaf.ident), Some(leaf.rename.to_string())),
        };
        path.extend(last.map(ToString::to_string).filter(|last| last != "self"));
        let name = alias.or_else(|| last.and(path.last().cloned()));
        self.imports.push(Import {
            name,
            path,
            is_reexport,
        });
    }

    /// Finds paths and calls in the input of a macro, which need not be Rust.
    fn scan(&mut self, tokens: TokenStream) {
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        let mut rest = tokens.as_slice();
        while let [first, after @ ..] = rest {
            rest = match (first, after) {
                (TokenTree::Group(group), _) => {
                    self.scan(group.stream());
                    after
                }
                // The dots of a range, after which a path may follow.
                (_, [second, after @ ..]) if is_mark(first, '.') && is_mark(second, '.') => after,
                (_, [TokenTree::Ident(member), after @ ..]) if is_mark(first, '.') => {
                    if let [TokenTree::Group(call), ..] = after
                        && call.delimiter() == Delimiter::Parenthesis
                        && call.stream().is_empty()
                    {
                        self.methods_without_arguments.insert(member.to_string());
                    }
                    after
                }
                (TokenTree::Ident(word), _) => self.scan_path(word.to_string(), after),
                _ => after,
            };
        }
    }

    /// Returns the tokens after the path that begins with `first`.
    fn scan_path<'a>(&mut self, first: String, mut rest: &'a [TokenTree]) -> &'a [TokenTree] {
        let mut path = vec![first];
        while let [one, other, TokenTree::Ident(word), after @ ..] = rest
            && is_mark(one, ':')
            && is_mark(other, ':')
        {
            path.push(word.to_string());
            rest = after;
        }
        match rest {
            [mark, TokenTree::Group(input), ..] if is_mark(mark, '!') => {
                self.macro_calls
                    .push((path[path.len() - 1].clone(), input.stream()));
            }
            // The name of a field or of an argument.
            [TokenTree::Punct(mark), ..]
                if mark.spacing() == Spacing::Alone
                    && matches!(mark.as_char(), ':' | '=')
                    && path.len() == 1 =>
            {
                return rest;
            }
            _ => {}
        }
        self.paths.insert(path);
        rest
    }
}

impl Visit<'_> for Module {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        let is_reexport = !matches!(item.vis, Visibility::Inherited);
        self.import(&item.tree, Segments::new(), is_reexport);
    }

    fn visit_impl_item(&mut self, item: &ImplItem) {
        if !matches!(item, ImplItem::Fn(method) if is_for_tests(&method.attrs)) {
            visit::visit_impl_item(self, item);
        }
    }

    fn visit_attribute(&mut self, _: &Attribute) {}

    fn visit_visibility(&mut self, _: &Visibility) {}

    fn visit_path(&mut self, path: &syn::Path) {
        self.paths.insert(
            path.segments
                .iter()
                .map(|segment| segment.ident.to_string())
                .collect(),
        );
        visit::visit_path(self, path);
    }

    fn visit_pat_ident(&mut self, pattern: &syn::PatIdent) {
        self.variables.insert(pattern.ident.to_string());
        visit::visit_pat_ident(self, pattern);
    }

    fn visit_expr_method_call(&mut self, call: &syn::ExprMethodCall) {
        if call.args.is_empty() {
            self.methods_without_arguments
                .insert(call.method.to_string());
        }
        visit::visit_expr_method_call(self, call);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        let name = call.path.segments.last().unwrap().ident.to_string();
        self.macro_calls.push((name, call.tokens.clone()));
        self.visit_path(&call.path);
        self.scan(call.tokens.clone());
    }
}
