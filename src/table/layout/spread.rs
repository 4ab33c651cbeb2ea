//! Finds a heading whose cells state conditions or number replicates, as in a wide sheet.

use super::parts::{Heading, ResultColumn};
use crate::spec::raw::Role;
use crate::table::grid::{Row, looks_numeric};
use crate::table::lexicon::{self, Condition, Header, HeadingLabel, Wording, unit_in_cell};
use crate::table::request::Request;
use crate::text::plain;
use crate::units::{Dimension, Unit};

/// Above the row that has a cell for each column.
const MOST_UPPER_ROWS: usize = 2;
/// Bare numbers could be a row of values, so it takes this many to count up.
const LEAST_BARE_REPLICATES: usize = 3;

type Labels = Vec<Option<HeadingLabel>>;

/// The heading whose last row is at `index`, if that row spreads the results.
pub fn heading_at(rows: &[Row], index: usize, request: Request<'_>) -> Option<Heading> {
    let row = &rows[index];
    let above = index.checked_sub(1).map(|above| &rows[above]);
    let bare = row
        .filled()
        .any(|(_, cell)| is_bare_number(cell) && cell != "0");
    let lowest = if bare {
        bare_labels(row, above, request)?
    } else {
        labels_of(row, request)
    };
    if !spreads_results(&lowest) {
        return None;
    }
    let heads_results = |at: &usize| {
        lowest[*at]
            .as_ref()
            .is_some_and(HeadingLabel::heads_results)
    };
    let indices: Vec<usize> = (0..lowest.len()).filter(heads_results).collect();
    let is_unit_row = |row: &&Row| {
        !row.has_numbers()
            && indices
                .iter()
                .all(|at| unit_in_cell(row.cell(*at), Dimension::ALL).is_some())
    };
    let unit_row = rows.get(index + 1).filter(is_unit_row);
    let rows_above = index + 1 + usize::from(unit_row.is_some());
    let first_values = rows.get(rows_above)?;
    let is_result = |dimension| {
        request
            .result_roles()
            .iter()
            .any(|role| lexicon::dimensions(*role).contains(&dimension))
    };
    let is_another_header = |at: &usize| {
        let label = HeadingLabel::new(first_values.cell(*at), &[]);
        // A row of cells like "5 MPa" under cells like them is no header either.
        let is_alike = |own: &Condition| {
            own.role != Role::Humidity
                && lowest[*at]
                    .iter()
                    .flat_map(|above| &above.conditions)
                    .any(|above| above.role == own.role)
        };
        label
            .conditions
            .iter()
            .any(|own| !is_result(own.dimension) || is_alike(own))
    };
    let has_values = indices
        .iter()
        .any(|at| looks_numeric(first_values.cell(*at)));
    if !has_values
        || indices.iter().any(is_another_header)
        || spreads_replicates_below(first_values, row, request)
    {
        return None;
    }

    let first = *indices.first()?;
    let is_upper = |upper: &&Row| {
        !upper.cells().any(is_bare_number) && upper.filled().any(|(at, _)| at >= first.max(1))
    };
    let uppers: Vec<&Row> = rows[..index]
        .iter()
        .rev()
        .take(MOST_UPPER_ROWS)
        .take_while(is_upper)
        .collect();
    let width = uppers
        .iter()
        .map(|upper| upper.width())
        .fold(row.width(), usize::max);
    let mut headers: Vec<Header> = (0..width).map(|at| header_of(at, row, &uppers)).collect();
    for (header, cell) in headers
        .iter_mut()
        .zip(unit_row.iter().flat_map(|row| row.cells()))
    {
        header.add_unit(cell);
    }
    let mut stacks: Vec<Vec<HeadingLabel>> = (0..width)
        .map(|at| Vec::from_iter(lowest.get(at).cloned().flatten()))
        .collect();
    for upper in &uppers {
        add_upper(&mut stacks, upper, request);
    }
    let age = age_role(&stacks, request);
    let columns = stacks
        .iter()
        .enumerate()
        .filter_map(|(at, stack)| column(at, stack, age, request));
    let mut spread: Vec<ResultColumn> = columns.collect();
    for column in &mut spread {
        column
            .headers
            .extend(unit_row.map(|row| Header::new(&format!("[{}]", row.cell(column.index)))));
    }
    Some(Heading {
        row: row.clone(),
        headers,
        rows_above,
        spread,
    })
}

/// The columns that the spec lists under a plain header row.
pub fn listed(headers: &[Header], indices: &[usize], request: Request<'_>) -> Vec<ResultColumn> {
    let stack = |index: &usize| {
        vec![HeadingLabel::new(
            &headers[*index].text,
            request.result_roles(),
        )]
    };
    let stacks: Vec<Vec<HeadingLabel>> = indices.iter().map(stack).collect();
    let age = age_role(&stacks, request);
    let listed = |(&index, stack): (&usize, &Vec<HeadingLabel>)| ResultColumn {
        index,
        conditions: conditions(stack, age, request),
        title: headers[index].text.clone(),
        headers: vec![headers[index].clone()],
        ..ResultColumn::default()
    };
    indices.iter().zip(&stacks).map(listed).collect()
}

pub fn is_bare_number(cell: &str) -> bool {
    looks_numeric(cell)
        && plain(cell)
            .chars()
            .all(|letter| letter.is_ascii_digit() || "+-.,eE '".contains(letter))
}

fn labels_of(row: &Row, request: Request<'_>) -> Labels {
    let label =
        |cell: &str| (!cell.is_empty()).then(|| HeadingLabel::new(cell, request.result_roles()));
    row.cells().map(label).collect()
}

/// Whether `below` is the last row of the heading, with 1, 2, 3 under each condition.
fn spreads_replicates_below(below: &Row, row: &Row, request: Request<'_>) -> bool {
    below.cells().any(is_bare_number)
        && bare_labels(below, Some(row), request).is_some_and(|labels| spreads_results(&labels))
}

/// Numbers under one cell such as "Time [h]", or 1, 2, 3.
fn bare_labels(row: &Row, above: Option<&Row>, request: Request<'_>) -> Option<Labels> {
    let numbers: Vec<(usize, &str)> = row
        .filled()
        .filter(|(_, cell)| is_bare_number(cell))
        .collect();
    let first = numbers.first()?.0;
    let last = numbers.last()?.0;
    let named: Vec<(usize, &str)> = above
        .iter()
        .flat_map(|above| above.filled())
        .filter(|(at, _)| (first..=last).contains(at))
        .collect();
    if above.is_some_and(|above| above.cells().any(is_bare_number)) || named.len() == numbers.len()
    {
        return None;
    }
    let quantity = match named[..] {
        [(at, cell)] if at == first => named_quantity(&Header::new(cell), request),
        _ => None,
    };
    let mut labels = labels_of(row, request);
    let Some((role, unit)) = quantity else {
        let counts_up = numbers.len() >= LEAST_BARE_REPLICATES
            && numbers[0].1 == "1"
            && numbers.iter().all(|(_, cell)| cell.parse::<u32>().is_ok());
        return counts_up.then_some(labels);
    };
    for (at, cell) in numbers {
        let number = lexicon::written_number(&plain(cell), role)?;
        labels[at] = Some(HeadingLabel {
            conditions: vec![Condition::new(role, number, unit)],
            text: cell.to_owned(),
            ..HeadingLabel::new("", &[])
        });
    }
    Some(labels)
}

/// The condition that a header like "Time [h]" names, with its unit.
fn named_quantity(header: &Header, request: Request<'_>) -> Option<(Role, Unit)> {
    let is_condition = |role: &Role| {
        matches!(
            role,
            Role::Time | Role::Cycles | Role::Temperature | Role::Humidity | Role::Stress
        ) && !request.is_result(*role)
    };
    let role = lexicon::usual_role(header).filter(is_condition)?;
    let unit = header
        .unit(lexicon::dimensions(role))
        .map(|written| written.unit);
    Some((
        role,
        unit.or((role == Role::Cycles).then_some(Unit::base(Dimension::Count)))?,
    ))
}

/// Whether two of its cells state the same kind of condition, or its replicates count up.
fn spreads_results(labels: &Labels) -> bool {
    let heading: Vec<&HeadingLabel> = labels
        .iter()
        .flatten()
        .filter(|label| label.heads_results())
        .collect();
    let is_alike = |a: &HeadingLabel, b: &HeadingLabel| {
        let shares_a_role = a
            .conditions
            .iter()
            .any(|one| b.conditions.iter().any(|other| one.role == other.role));
        shares_a_role
            || (a.is_unaged && !b.conditions.is_empty())
            || (b.is_unaged && !a.conditions.is_empty())
    };
    let replicates: Vec<u32> = heading.iter().filter_map(|label| label.replicate).collect();
    let counts_up = replicates
        .windows(2)
        .all(|pair| pair[1] == pair[0] + 1 || pair[1] == 1);
    counts_up
        && (replicates.iter().any(|number| *number > replicates[0])
            || heading.windows(2).any(|pair| is_alike(pair[0], pair[1])))
}

/// A cell that is merged over the header rows stands in the top one.
fn header_of(index: usize, row: &Row, uppers: &[&Row]) -> Header {
    let mut cells = std::iter::once(row)
        .chain(uppers.iter().copied())
        .map(|row| row.cell(index));
    Header::new(cells.find(|cell| !cell.is_empty()).unwrap_or_default())
}

/// Each cell of an upper row holds to the right, as far as the lower row heads results.
fn add_upper(stacks: &mut [Vec<HeadingLabel>], upper: &Row, request: Request<'_>) {
    let mut held: Option<HeadingLabel> = None;
    for (index, stack) in stacks.iter_mut().enumerate() {
        let is_result = stack.first().is_some_and(|lowest| {
            lowest.states_a_condition()
                || lowest.replicate.is_some()
                || lowest.wording == Wording::Statistic
        });
        let cell = upper.cell(index);
        if cell.is_empty() {
            if is_result {
                stack.extend(held.clone());
            }
            continue;
        }
        let label = HeadingLabel::new(cell, request.result_roles());
        let heads_results =
            is_result || (stack.is_empty() && label.heads_results() && label.states_a_condition());
        held = heads_results.then_some(label);
        stack.extend(held.clone());
    }
}

/// What "Initial" is the zero of.
fn age_role(stacks: &[Vec<HeadingLabel>], request: Request<'_>) -> Role {
    let mut stated = stacks.iter().flatten().flat_map(|label| &label.conditions);
    if request.required.contains(&Role::Cycles) || stated.any(|each| each.role == Role::Cycles) {
        Role::Cycles
    } else {
        Role::Time
    }
}

/// The lowest header that states a role counts.
fn conditions(stack: &[HeadingLabel], age: Role, request: Request<'_>) -> Vec<Condition> {
    let unaged = Condition::new(age, 0.0, Unit::base(lexicon::dimensions(age)[0]));
    let stated = stack.iter().flat_map(|label| {
        label
            .is_unaged
            .then_some(unaged)
            .into_iter()
            .chain(label.conditions.iter().copied())
    });
    let mut conditions: Vec<Condition> = Vec::new();
    for condition in stated.filter(|each| !request.is_result(each.role)) {
        if conditions.iter().all(|known| known.role != condition.role) {
            conditions.push(condition);
        }
    }
    conditions
}

/// `stack` holds its headers, the lowest first. `None` for a column of labels or of statistics.
fn column(
    index: usize,
    stack: &[HeadingLabel],
    age: Role,
    request: Request<'_>,
) -> Option<ResultColumn> {
    let lowest = stack.first()?;
    let is_statistic = stack
        .iter()
        .any(|label| label.wording == Wording::Statistic);
    if is_statistic || !(lowest.states_a_condition() || lowest.heads_results()) {
        return None;
    }
    let worded = || {
        stack.iter().filter(|label| {
            label.wording != Wording::Nothing && named_quantity(&label.rest, request).is_none()
        })
    };
    let words = worded().map(|label| {
        label.rest.text.replace(
            |letter: char| label.wording == Wording::Result && letter.is_ascii_digit(),
            "",
        )
    });
    let is_another_quantity = |label: &HeadingLabel| {
        label.wording == Wording::Other
            && !label.rest.bracketed.is_empty()
            && label.rest.has_unit(Dimension::ALL)
    };
    Some(ResultColumn {
        index,
        conditions: conditions(stack, age, request),
        title: stack
            .iter()
            .rev()
            .map(|label| label.text.as_str())
            .collect::<Vec<_>>()
            .join(" / "),
        group: words.collect::<Vec<_>>().join(" ").trim().to_owned(),
        headers: stack
            .iter()
            .filter(|label| named_quantity(&label.rest, request).is_none())
            .map(|label| label.rest.clone())
            .collect(),
        is_doubtful: lowest.wording == Wording::Other || worded().any(is_another_quantity),
    })
}
