//! New waivers.

use super::comparison::Comparison;
use super::version::Version;
use crate::diagnostic::Key;
use crate::message::message;

/// `"code" = reason`, or `"code:subject" = reason`.
struct Waiver<'a> {
    key: &'a str,
    code: &'a str,
    subject: Option<&'a str>,
    reason: &'a str,
}

pub fn compare(comparison: &mut Comparison<'_>) {
    let earlier = waivers_of(comparison.base);
    for waiver in waivers_of(comparison.head) {
        let is_carried_over = earlier.iter().any(|earlier| {
            covers(earlier, &waiver) || follows_a_rename(comparison, earlier, &waiver)
        });
        if !is_carried_over {
            let key = Key::of("waivers").join(waiver.key);
            comparison.flag(&key, message!("weakening-new-waiver"));
        }
    }
}

fn waivers_of(version: Version<'_>) -> Vec<Waiver<'_>> {
    let mut waivers = Vec::new();
    for (key, reason) in &version.spec.waivers {
        let mut parts = key.splitn(2, ':').map(str::trim);
        waivers.push(Waiver {
            key,
            code: parts.next().unwrap_or_default(),
            subject: parts.next(),
            reason: &reason.0,
        });
    }
    waivers
}

fn covers(earlier: &Waiver<'_>, later: &Waiver<'_>) -> bool {
    earlier.code == later.code && (earlier.subject.is_none() || earlier.subject == later.subject)
}

fn follows_a_rename(comparison: &Comparison<'_>, earlier: &Waiver<'_>, later: &Waiver<'_>) -> bool {
    let (Some(old_name), Some(new_name)) = (earlier.subject, later.subject) else {
        return false;
    };
    earlier.code == later.code
        && earlier.reason == later.reason
        && !has_subject(comparison.head, old_name)
        && !has_subject(comparison.base, new_name)
}

fn has_subject(version: Version<'_>, name: &str) -> bool {
    let mut checks = version.assessment.checks.iter();
    checks.any(|check| check.subject.as_deref() == Some(name))
}
