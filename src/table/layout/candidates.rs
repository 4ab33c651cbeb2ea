//! The columns whose headers fit a name or a role.

use std::collections::BTreeMap;

use super::parts::Heading;
use crate::spec::raw::{Role, Scalar};
use crate::table::lexicon::{self, Header, words};
use crate::table::request::{Content, Request};
use crate::units::Dimension;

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
    // In "23.6 ± 0.8", one column holds the deviation and the result.
    let given_to_others: Vec<usize> = Role::all()
        .filter(|other| *other != Role::Sd)
        .filter_map(|other| request.given_names(other))
        .flatten()
        .flat_map(answering)
        .collect();
    let fitting = |fits: &dyn Fn(&Header) -> bool| {
        indices_where(headers, |index, header| {
            !given_to_others.contains(&index) && fits(header)
        })
    };
    // Initial means without a deviation are found only to be asked about.
    let has_spread = || {
        request.content == Content::InitialStrengths
            || request.states(Role::Sd)
            || headers.iter().any(lexicon::is_deviation)
    };
    let is_mean = |header: &Header| {
        let may_be_result = header.has_unit(lexicon::dimensions(role))
            || words::ROLE_NAMES
                .iter()
                .any(|(named, terms)| *named == role && terms.occur_in(&header.name));
        let is_of_condition = matches!(
            lexicon::usual_role(header),
            Some(Role::Humidity | Role::Temperature)
        );
        request.is_result(role)
            && !request.is_life(role)
            && may_be_result
            && !is_of_condition
            && (lexicon::is_mean_with_spread(header) || (lexicon::is_mean(header) && has_spread()))
    };
    let likeliest_first: [&dyn Fn(&Header) -> bool; 4] = match role {
        Role::Timestamp => [
            &lexicon::is_date,
            &|header| words::YEAR.contains(&header.name),
            &lexicon::is_clock,
            &|_| false,
        ],
        _ => [
            &|header| lexicon::usual_role(header) == Some(role),
            &|header| role == Role::Strength && lexicon::is_breaking_stress(header),
            &|header| lexicon::may_be(header, role),
            &is_mean,
        ],
    };
    let mut found = likeliest_first
        .into_iter()
        .map(fitting)
        .find(|found| !found.is_empty())
        .unwrap_or_default();
    if role == Role::Strength && knows_bonded_area(headers, request) {
        found = with_forces_first(
            found,
            fitting(&|header| {
                lexicon::may_be(header, role) && header.has_unit(&[Dimension::Force])
            }),
            headers,
        );
    }
    // An elongation beside a strength is what the test machine also recorded.
    if role == Role::Property && !candidates(Role::Strength, headers, request).is_empty() {
        found.retain(|index| words::PROPERTY.contains(&headers[*index].name));
    }
    if request.is_log() && matches!(role, Role::Temperature | Role::Humidity) {
        found = without_extremes(found, role, headers);
    }
    narrowed(found, |index| {
        headers[index].has_unit(lexicon::dimensions(role))
    })
}

/// The only one that is preferred, or else all.
fn narrowed(found: Vec<usize>, is_preferred: impl Fn(usize) -> bool) -> Vec<usize> {
    let preferred: Vec<usize> = found
        .iter()
        .copied()
        .filter(|index| is_preferred(*index))
        .collect();
    if preferred.len() == 1 {
        preferred
    } else {
        found
    }
}

fn knows_bonded_area(headers: &[Header], request: Request<'_>) -> bool {
    let knows = |role| {
        request.states(role)
            || (!request.turns_off(role)
                && (request.setting(role).is_some()
                    || headers.iter().any(|header| lexicon::may_be(header, role))))
    };
    request.options.specimen_area.is_some()
        || knows(Role::Area)
        || (knows(Role::Width) && knows(Role::Overlap))
}

/// The machine's stress may be that of the adherend's cross-section.
fn with_forces_first(found: Vec<usize>, forces: Vec<usize>, headers: &[Header]) -> Vec<usize> {
    let forces = narrowed(forces, |index| {
        words::HIGHEST.occur_in(&headers[index].name)
    });
    let has_stress = found
        .iter()
        .any(|index| headers[*index].has_unit(&[Dimension::Stress]));
    if has_stress && !forces.is_empty() {
        forces
    } else {
        found
    }
}

/// Those that are not a day's minimum or maximum.
fn without_extremes(found: Vec<usize>, role: Role, headers: &[Header]) -> Vec<usize> {
    let is_usual = |index: usize| {
        [&words::LOWEST, &words::HIGHEST, &words::OTHER_TEMPERATURES]
            .iter()
            .all(|terms| !terms.occur_in(&headers[index].whole))
    };
    let has = |role| headers.iter().any(|header| lexicon::may_be(header, role));
    if role == Role::Temperature && has(Role::TemperatureMin) && has(Role::TemperatureMax) {
        return found.into_iter().filter(|index| is_usual(*index)).collect();
    }
    narrowed(found, is_usual)
}

/// The role itself, or its substitute where only that has a column.
pub fn role_in_use(role: Role, headers: &[Header], request: Request<'_>) -> Role {
    let is_named = request.given_names(role).is_some() && !request.turns_off(role);
    let may_stand_in = |other: &Role| {
        (request.is_log() || request.is_result(*other))
            && !candidates(*other, headers, request).is_empty()
    };
    match lexicon::substitute(role).filter(may_stand_in) {
        Some(other)
            if !is_named
                && ((request.given_names(other).is_some() && role != Role::Temperature)
                    || candidates(role, headers, request).is_empty()) =>
        {
            other
        }
        _ => role,
    }
}

/// The first column that answers to each wanted role by name, and not by position.
pub struct NamedColumns(BTreeMap<Role, usize>);

impl NamedColumns {
    pub fn under(heading: &Heading, request: Request<'_>) -> Self {
        let headers = &heading.headers;
        let by_name = request
            .roles()
            .filter(|role| !request.is_given_by_position(*role));
        let first = |role| {
            let mut spread = heading.spread.iter();
            let headed =
                spread.find(|column| request.is_result(role) || column.condition(role).is_some());
            let named = || {
                candidates(role_in_use(role, headers, request), headers, request)
                    .first()
                    .copied()
            };
            Some((role, headed.map(|column| column.index).or_else(named)?))
        };
        Self(by_name.filter_map(first).collect())
    }

    pub fn is_complete(&self, request: Request<'_>) -> bool {
        let results = request.result_roles();
        let has_result = results.is_empty()
            || results
                .iter()
                .any(|role| self.0.contains_key(role) || request.is_given_by_position(*role));
        has_result && self.required_found(request) == request.required.len()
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
