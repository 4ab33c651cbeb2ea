//! How a specimen broke, as labs write it.

use super::header::Header;
use super::matching::is_japanese;
use super::words;
use crate::spec::raw::{Column, Scalars};
use crate::text::folded;

/// Shares that were rounded one by one may miss 100 % by this much.
const ROUNDING: f64 = 1.5;
const SEPARATORS: [char; 12] = ['/', '+', ',', ';', '&', ':', '=', '(', ')', '、', '・', '%'];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Cohesive,
    Interfacial,
    Substrate,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fracture {
    /// The bond held.
    Substrate,
    /// The bond broke, with this cohesive share in %.
    Bond(f64),
    /// Its account names a mode and leaves the share open, as "mostly AF" does.
    Undecided,
}

/// A number beside a mode.
#[derive(Clone, Copy, Debug)]
pub struct Share {
    pub number: f64,
    pub has_percent_sign: bool,
}

impl Fracture {
    /// From shares in %. `None` where they do not say how the whole surface looks.
    pub fn of_shares(shares: &[(Mode, f64)]) -> Option<Self> {
        let of = |mode| {
            shares
                .iter()
                .filter(|(own, _)| *own == mode)
                .map(|(_, share)| *share)
                .reduce(|a, b| a + b)
        };
        let rest = 100.0 - shares.iter().map(|(_, share)| share).sum::<f64>();
        let substrate = of(Mode::Substrate).unwrap_or_default();
        if rest < -ROUNDING {
            return None;
        }
        if substrate > 50.0 {
            return Some(Self::Substrate);
        }
        let cohesive = match (of(Mode::Cohesive), of(Mode::Interfacial)) {
            (Some(cohesive), _) => cohesive,
            (None, Some(_)) => rest.max(0.0),
            (None, None) => return None,
        };
        Some(Self::Bond(
            (100.0 * cohesive / (100.0 - substrate)).min(100.0),
        ))
    }

    /// Of two accounts of one specimen.
    pub fn less_favourable(self, other: Self) -> Self {
        match (self, other) {
            (Self::Bond(one), Self::Bond(other)) => Self::Bond(one.min(other)),
            (Self::Substrate, either) | (either, Self::Substrate) => either,
            (Self::Undecided, _) | (_, Self::Undecided) => Self::Undecided,
        }
    }
}

pub fn names_failure_modes(header: &Header) -> bool {
    let name = &header.name;
    let speaks_of_failure = words::MODE_HEADERS.occur_in(name);
    words::FAILURE_MODES.occur_in(name) || (speaks_of_failure && words::KINDS.occur_in(name))
}

/// The mode that a folded text names, with nothing else beside it.
pub fn mode_named(text: &str) -> Option<Mode> {
    let parts = text
        .split(|letter: char| !letter.is_alphabetic())
        .map(without_fillers);
    let name = parts
        .filter(|word| !matches!(*word, "" | "the" | "of"))
        .collect::<Vec<_>>()
        .join(" ");
    let lists = [
        (Mode::Cohesive, &words::COHESIVE),
        (Mode::Interfacial, &words::INTERFACIAL),
        (Mode::Substrate, &words::SUBSTRATE),
    ];
    lists
        .into_iter()
        .find(|(_, names)| names.contains(&name))
        .map(|(mode, _)| mode)
}

fn without_fillers(mut word: &str) -> &str {
    while !words::SUBSTRATE.contains(word)
        && let Some(stem) = words::MODE_FILLERS
            .0
            .iter()
            .find_map(|filler| word.strip_suffix(filler))
    {
        word = stem;
    }
    word
}

/// The spec's own words come first.
fn listed_mode(text: &str, setting: Option<&Column>) -> Option<Mode> {
    let Column {
        cohesive,
        interfacial,
        substrate,
        ..
    } = setting?;
    let holds_it = |list: &Option<Scalars>| {
        list.iter()
            .flat_map(|list| list.iter())
            .any(|word| folded(&word.to_string()) == text)
    };
    let lists = [
        (Mode::Interfacial, interfacial),
        (Mode::Cohesive, cohesive),
        (Mode::Substrate, substrate),
    ];
    lists
        .into_iter()
        .find(|(_, list)| holds_it(list))
        .map(|(mode, _)| mode)
}

/// A word, a code or a mixture, such as "80% CF / 20% AF". `None` where it is not understood.
pub fn fracture(cell: &str, setting: Option<&Column>) -> Option<Fracture> {
    let text = folded(cell);
    if let Some(mode) = listed_mode(&text, setting) {
        return Fracture::of_shares(&[(mode, 100.0)]);
    }
    if let Some(fracture) = at_least(&text) {
        return Some(fracture);
    }
    let text = text.replace(" and ", "/").replace(" und ", "/");
    let (names, shares) = names_and_shares(&text)?;
    let mode = |name: &&str| listed_mode(name, setting).or_else(|| mode_named(name));
    let modes: Vec<Mode> = names.iter().map(mode).collect::<Option<_>>()?;
    let first = *modes.first()?;
    if shares.is_empty() && modes.iter().all(|mode| *mode == first) {
        return Fracture::of_shares(&[(first, 100.0)]);
    }
    let total: f64 = shares.iter().map(|share| share.number).sum();
    // "AF 2" may be a grade or a film's name, and must not pass for 98 % cohesive.
    let are_percentages = (total - 100.0).abs() <= ROUNDING
        || matches!(shares[..], [only] if only.has_percent_sign || first == Mode::Cohesive);
    if modes.len() != shares.len() || !are_percentages {
        return None;
    }
    let shares: Vec<(Mode, f64)> = modes
        .into_iter()
        .zip(shares.iter().map(|share| share.number))
        .collect();
    Fracture::of_shares(&shares)
}

/// The least favourable reading of "mostly CF" or ">90% CF". "Mostly AF" has none that says much.
fn at_least(text: &str) -> Option<Fracture> {
    if let Some(limit) = text.strip_prefix(['>', '≥', '≧']) {
        let (_, shares) = names_and_shares(limit)?;
        return match (mode_named(limit)?, &shares[..]) {
            (Mode::Cohesive, [only]) => Fracture::of_shares(&[(Mode::Cohesive, only.number)]),
            _ => None,
        };
    }
    let hedge = words::MOSTLY.iter().find(|hedge| text.contains(**hedge))?;
    match mode_named(&text.replace(hedge, ""))? {
        _ if text.contains(char::is_numeric) => None,
        Mode::Cohesive => Some(Fracture::Bond(50.0)),
        Mode::Substrate => Some(Fracture::Substrate),
        Mode::Interfacial => None,
    }
}

/// Whether some word of a cell that is not understood as a whole names a mode.
pub fn mentions_a_mode(cell: &str) -> bool {
    let text = folded(cell);
    // Japanese has no spaces, also not around a code.
    let mut words = text.split(|letter: char| !letter.is_alphabetic() || is_japanese(letter));
    let mut whole_words = text.split(|letter: char| !letter.is_alphabetic());
    let names_one = |word: &str| mode_named(word).is_some();
    words.any(names_one)
        || whole_words.any(names_one)
        || ["界面", "凝集"].iter().any(|stem| text.contains(stem))
}

/// For a remark on a specimen that never reached the testing machine.
pub fn says_it_fell_apart(cell: &str) -> bool {
    let text = folded(cell);
    words::FELL_APART.iter().any(|phrase| text.contains(phrase))
}

/// A cell that holds one share and nothing else.
pub fn share(cell: &str) -> Option<Share> {
    let text = folded(cell);
    let (names, shares) = names_and_shares(&text)?;
    (names.is_empty() && shares.len() == 1).then(|| shares[0])
}

/// Each in the order in which they are written. `None` for a text with a sign such as < or −.
fn names_and_shares(text: &str) -> Option<(Vec<&str>, Vec<Share>)> {
    let mut names = Vec::new();
    let mut shares = Vec::new();
    let mut rest = text;
    loop {
        let (before, from_number) = rest.split_at(
            rest.find(|letter: char| letter.is_ascii_digit())
                .unwrap_or(rest.len()),
        );
        if before.contains(['<', '>', '≤', '≥', '~', '?']) || before.trim() == "-" {
            return None;
        }
        names.extend(
            before
                .split(SEPARATORS)
                .map(str::trim)
                .filter(|name| name.contains(char::is_alphabetic)),
        );
        if from_number.is_empty() {
            return Some((names, shares));
        }
        let end = from_number
            .find(|letter: char| !matches!(letter, '0'..='9' | '.' | ','))
            .unwrap_or(from_number.len());
        let digits = from_number[..end].trim_end_matches(['.', ',']);
        rest = &from_number[digits.len()..];
        shares.push(Share {
            number: digits.replace(',', ".").parse().ok()?,
            has_percent_sign: rest.trim_start().starts_with('%'),
        });
    }
}
