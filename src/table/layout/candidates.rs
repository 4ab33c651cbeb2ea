//! The columns whose headers fit a name or a role.

use std::collections::BTreeMap;

use crate::spec::raw::{Role, Scalar};
use crate::table::lexicon::{self, Header, words};
use crate::table::request::Request;

fn indices_where(headers: &[Header], fits: impl Fn(usize, &Header) -> bool) -> Vec<usize> {
    (0..headers.len())
        .filter(|index| fits(*index, &headers[*index]))
        .collect()
}

/// The columns that answer to a name or a position. A header in full beats one without its unit.
pub fn answering_to(name: &Scalar, headers: &[Header]) -> Vec<usize> {
    match name {
        Scalar::Number(position) => {
            indices_where(headers, |index, _| (index + 1) as f64 == *position)
        }
        Scalar::Text(name) => {
            let exact = indices_where(headers, |_, header| header.text == *name);
            if exact.is_empty() {
                indices_where(headers, |_, header| header.answers_to(name))
            } else {
                exact
            }
        }
        Scalar::Flag(_) => Vec::new(),
    }
}

/// Every column that could play `role`: those that the spec names, or else the likeliest kind.
pub fn candidates(role: Role, headers: &[Header], request: Request<'_>) -> Vec<usize> {
    let answering = |name| answering_to(name, headers);
    if let Some(names) = request.given_names(role) {
        return names.iter().flat_map(answering).collect();
    }
    let given_to_others: Vec<usize> = Role::all()
        .filter_map(|other| request.given_names(other))
        .flatten()
        .flat_map(answering)
        .collect();
    let likeliest_first: [&dyn Fn(&Header) -> bool; 3] = match role {
        Role::Timestamp => [
            &lexicon::is_date,
            &|header| words::YEAR.contains(&header.name),
            &lexicon::is_clock,
        ],
        _ => [
            &|header| lexicon::usual_role(header) == Some(role),
            &|header| role == Role::Strength && lexicon::is_breaking_stress(header),
            &|header| lexicon::may_be(header, role),
        ],
    };
    for fits in likeliest_first {
        let found = indices_where(headers, |index, header| {
            !given_to_others.contains(&index) && fits(header)
        });
        if !found.is_empty() {
            return found;
        }
    }
    Vec::new()
}

/// The first column that answers to each wanted role by name, and not by position.
pub struct NamedColumns(BTreeMap<Role, usize>);

impl NamedColumns {
    pub fn among(headers: &[Header], request: Request<'_>) -> Self {
        let by_name = request
            .roles()
            .filter(|role| !request.is_given_by_position(*role));
        let first = |role| Some((role, *candidates(role, headers, request).first()?));
        Self(by_name.filter_map(first).collect())
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    pub fn indices(&self) -> impl Iterator<Item = usize> {
        self.0.values().copied()
    }

    /// How many of the required roles have a column.
    pub fn required_found(&self, request: Request<'_>) -> usize {
        let is_found =
            |role: &&Role| self.0.contains_key(role) || request.is_given_by_position(**role);
        request.required.iter().filter(is_found).count()
    }
}
