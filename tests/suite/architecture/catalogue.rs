//! The code, the templates and each catalogue agree on every entry and every argument.

use std::collections::{BTreeMap, BTreeSet};

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use proc_macro2::{TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Expr, Ident, LitStr, Token};

use super::source::Source;
use super::{Faults, assert_faults, assert_sound, texts};
use crate::support::cases;

/// What a value or an attribute needs.
#[derive(Default)]
struct Needs {
    variables: BTreeSet<String>,
    references: BTreeSet<String>,
}

impl Needs {
    fn add_pattern(&mut self, pattern: &Pattern<&str>) {
        for element in &pattern.elements {
            if let PatternElement::Placeable { expression } = element {
                self.add_expression(expression);
            }
        }
    }

    fn add_expression(&mut self, expression: &Expression<&str>) {
        match expression {
            Expression::Inline(inline) => self.add_inline(inline),
            Expression::Select { selector, variants } => {
                self.add_inline(selector);
                for variant in variants {
                    self.add_pattern(&variant.value);
                }
            }
        }
    }

    fn add_inline(&mut self, inline: &InlineExpression<&str>) {
        match inline {
            InlineExpression::VariableReference { id } => {
                self.variables.insert(id.name.to_owned());
            }
            InlineExpression::MessageReference { id, attribute } => {
                let attribute = attribute.as_ref().map(|attribute| attribute.name);
                self.references.insert(key(id.name, attribute));
            }
            InlineExpression::TermReference { id, attribute, .. } => {
                let attribute = attribute.as_ref().map(|attribute| attribute.name);
                self.references
                    .insert(key(&format!("-{}", id.name), attribute));
            }
            InlineExpression::FunctionReference { arguments, .. } => {
                for argument in &arguments.positional {
                    self.add_inline(argument);
                }
            }
            InlineExpression::Placeable { expression } => self.add_expression(expression),
            InlineExpression::StringLiteral { .. } | InlineExpression::NumberLiteral { .. } => {}
        }
    }
}

/// As Fluent refers to it: `id`, `id.attribute` or `-term`.
fn key(id: &str, attribute: Option<&str>) -> String {
    attribute.map_or(id.to_owned(), |attribute| format!("{id}.{attribute}"))
}

/// Every value and attribute, by its key.
struct Catalogue(BTreeMap<String, Needs>);

impl Catalogue {
    fn parse(files: &[(String, String)], faults: &mut Faults) -> Self {
        let mut patterns = BTreeMap::new();
        let mut ids = BTreeSet::new();
        for (file, text) in files {
            let parsed = fluent_syntax::parser::parse(text.as_str());
            let resource = parsed.unwrap_or_else(|(readable, errors)| {
                for error in errors {
                    let line = 1 + text
                        .bytes()
                        .take(error.pos.start)
                        .filter(|byte| *byte == b'\n')
                        .count();
                    faults.insert(format!("{file}:{line} is not valid Fluent"));
                }
                readable
            });
            for entry in resource.body {
                let (id, value, attributes) = match entry {
                    Entry::Message(entry) => {
                        (entry.id.name.to_owned(), entry.value, entry.attributes)
                    }
                    Entry::Term(term) => (
                        format!("-{}", term.id.name),
                        Some(term.value),
                        term.attributes,
                    ),
                    _ => continue,
                };
                if !ids.insert(id.clone()) {
                    faults.insert(format!("`{id}` stands twice"));
                    continue;
                }
                let attributes = attributes
                    .into_iter()
                    .map(|attribute| (key(&id, Some(attribute.id.name)), attribute.value));
                for (key, pattern) in attributes.chain(value.map(|value| (id.clone(), value))) {
                    let mut needs = Needs::default();
                    needs.add_pattern(&pattern);
                    if patterns.insert(key.clone(), needs).is_some() {
                        faults.insert(format!("`{key}` stands twice"));
                    }
                }
            }
        }
        Self(patterns)
    }

    /// Adds `key` and all that it refers to to `reached`, and returns the variables that they take from a call.
    fn follow(&self, key: &str, reached: &mut BTreeSet<String>) -> BTreeSet<String> {
        let is_new = reached.insert(key.to_owned());
        let Some(needs) = self.0.get(key).filter(|_| is_new) else {
            return BTreeSet::new();
        };
        let mut variables = needs.variables.clone();
        for reference in &needs.references {
            variables.extend(self.follow(reference, reached));
        }
        // A term sees only the arguments that are written where it is referred to.
        if key.starts_with('-') {
            variables.clear();
        }
        variables
    }
}

/// One use of `message!`, `problem!`, `diagnostic!` or `step!`.
struct Call {
    id: String,
    arguments: BTreeSet<String>,
}

impl Call {
    fn parse(input: ParseStream<'_>, begins_with_code: bool) -> syn::Result<Self> {
        if begins_with_code {
            input.parse::<Expr>()?;
            input.parse::<Token![,]>()?;
        }
        let id = input.parse::<LitStr>()?.value();
        let mut arguments = BTreeSet::new();
        while input.parse::<Option<Token![,]>>()?.is_some() && !input.is_empty() {
            arguments.insert(Ident::parse_any(input)?.to_string());
            if input.parse::<Option<Token![=]>>()?.is_some() {
                input.parse::<Expr>()?;
            }
        }
        Ok(Self { id, arguments })
    }
}

/// The macros are defined by one another.
fn passes_its_input_on(tokens: &TokenStream) -> bool {
    matches!(tokens.clone().into_iter().next(), Some(TokenTree::Punct(mark)) if matches!(mark.as_char(), '$' | '@'))
}

/// The uses of `t("id", name=value)` in a template.
fn calls_in(template: &str) -> Vec<Call> {
    let is_of_a_name = |letter: char| letter.is_alphanumeric() || letter == '_';
    let starts = template
        .match_indices("t(\"")
        .filter(|(at, _)| !template[..*at].ends_with(is_of_a_name));
    let call = |(at, opening): (usize, &str)| {
        let (id, rest) = template[at + opening.len()..].split_once('"').unwrap();
        let mut arguments = BTreeSet::new();
        let mut depth = 0;
        for (at, letter) in rest.char_indices() {
            match letter {
                '(' | '[' => depth += 1,
                ')' if depth == 0 => break,
                ')' | ']' => depth -= 1,
                ',' if depth == 0 => drop(
                    arguments.insert(rest[at + 1..].split('=').next().unwrap().trim().to_owned()),
                ),
                _ => {}
            }
        }
        Call {
            id: id.to_owned(),
            arguments,
        }
    };
    starts.map(call).collect()
}

fn disagreements(
    source: &Source,
    templates: &[(String, String)],
    files: &[(String, String)],
) -> Faults {
    let mut faults = Faults::new();
    let catalogue = Catalogue::parse(files, &mut faults);
    let mut calls: Vec<(&String, Call, Option<&str>)> = Vec::new();
    for (file, template) in templates {
        calls.extend(
            calls_in(template)
                .into_iter()
                .map(|call| (file, call, None)),
        );
    }
    for module in source.0.values() {
        let file = &module.file;
        for (name, tokens) in &module.macro_calls {
            let attribute = match name.as_str() {
                _ if passes_its_input_on(tokens) => continue,
                "message" => None,
                "problem" | "diagnostic" => Some("help"),
                "step" => Some("working"),
                _ => continue,
            };
            let parser = |input: ParseStream<'_>| Call::parse(input, name == "diagnostic");
            match parser.parse2(tokens.clone()) {
                Ok(call) => calls.push((file, call, attribute)),
                Err(_) => drop(faults.insert(format!(
                    "{file}: `{name}!({tokens})` needs a literal id and named arguments"
                ))),
            }
        }
    }
    let mut used = BTreeSet::new();
    for (file, Call { id, arguments }, attribute) in calls {
        let mut reached = BTreeSet::new();
        let mut variables = catalogue.follow(&id, &mut reached);
        variables.extend(catalogue.follow(&key(&id, attribute), &mut reached));
        for missing in reached.iter().filter(|key| !catalogue.0.contains_key(*key)) {
            faults.insert(format!("{file}: the catalogue lacks `{missing}`"));
        }
        for variable in variables.difference(&arguments) {
            faults.insert(format!("{file}: `{id}` is not given `{variable}`"));
        }
        for argument in arguments.difference(&variables) {
            faults.insert(format!("{file}: `{id}` does not use `{argument}`"));
        }
        used.extend(reached);
    }
    for unused in catalogue.0.keys().filter(|key| !used.contains(*key)) {
        faults.insert(format!("`{unused}` is never used"));
    }
    faults
}

fn the_library_and_the_templates_agree_with_the_catalogue_of(language: &str) {
    let catalogue = texts(&format!("templates/locales/{language}"), "ftl");
    let templates = ["jinja", "html", "md", "svg"]
        .map(|extension| texts("templates", extension))
        .concat();
    assert_sound(disagreements(
        &Source::of_the_library(),
        &templates,
        &catalogue,
    ));
}

cases! { the_library_and_the_templates_agree_with_the_catalogue_of:
    english("en"),
    japanese("ja"),
    german("de"),
}

#[test]
fn a_template_that_leaves_out_an_argument_is_found() {
    let template = [(
        "a.md".to_owned(),
        r#"{{ list("x") ~ t("a", n=f(1, 2)) }}"#.to_owned(),
    )];
    let catalogue = [("en.ftl".to_owned(), "a = { $n } { $m }".to_owned())];
    assert_faults(
        disagreements(&Source::new(&[("lib.rs", "")]), &template, &catalogue),
        &["a.md: `a` is not given `m`"],
    );
}

fn disagreements_of(statements: &str, catalogue: &str) -> Faults {
    let source = Source::new(&[("lib.rs", format!("fn f() {{ {statements} }}"))]);
    disagreements(&source, &[], &[("en.ftl".to_owned(), catalogue.to_owned())])
}

fn is_found(statements: &str, catalogue: &str, fault: &str) {
    assert_faults(disagreements_of(statements, catalogue), &[fault]);
}

cases! { is_found:
    a_syntax_error("", "# Fine.\n= A\n", "en.ftl:2 is not valid Fluent"),
    a_duplicate_id(r#"message!("a")"#, "a = A\na = B", "`a` stands twice"),
    a_missing_entry(r#"message!("a")"#, "", "lib.rs: the catalogue lacks `a`"),
    a_missing_help(r#"problem!("a")"#, "a = A", "lib.rs: the catalogue lacks `a.help`"),
    a_missing_working(r#"step!("a")"#, "a = A", "lib.rs: the catalogue lacks `a.working`"),
    a_missing_value(r#"diagnostic!(Code::Data, "a")"#, "a =\n .help = B", "lib.rs: the catalogue lacks `a`"),
    a_missing_term(r#"message!("a")"#, "a = { -b }", "lib.rs: the catalogue lacks `-b`"),
    an_unused_entry("", "a = A", "`a` is never used"),
    an_unused_term("", "-a = A", "`-a` is never used"),
    an_unused_attribute(r#"message!("a")"#, "a = A\n .help = B", "`a.help` is never used"),
    an_entry_that_only_uses_itself("", "a = { a }", "`a` is never used"),
    a_missing_argument(r#"problem!("a")"#, "a = A\n .help = { $n }", "lib.rs: `a` is not given `n`"),
    a_missing_argument_of_a_reference(r#"message!("a")"#, "a = { b }\nb = { $n }", "lib.rs: `a` is not given `n`"),
    an_unused_argument(r#"message!("a", n = 1)"#, "a = A", "lib.rs: `a` does not use `n`"),
    a_computed_id("message!(id)", "", "lib.rs: `message!(id)` needs a literal id and named arguments"),
}

fn is_accepted(statements: &str, catalogue: &str) {
    assert_sound(disagreements_of(statements, catalogue));
}

cases! { is_accepted:
    nested_calls(r#"vec![problem!("a", inner = message!("b", n))]"#, "a = A\n .help = { $inner }\nb = { $n }"),
    commas_in_an_argument(r#"message!("a", n = f::<A, B>(|x, y| x), m,)"#, "a = { $n } { $m }"),
    a_selector(r#"message!("a", n, m)"#, "a = { $n ->\n [one] A\n *[other] { $m }\n}"),
    a_shared_help(r#"problem!("a", n); problem!("b", n)"#, "a = A\n .help = { $n }\nb = B\n .help = { a.help }"),
    a_term_with_its_own_arguments(r#"message!("a")"#, "a = { -b(n: 1) }\n-b = { $n }"),
}
