//! A raw curve is one specimen at most.

use super::*;

/// On 100 mm², it rises to `strength` and breaks.
pub fn curve(strength: f64) -> String {
    lines("Time,Extension,Load\n(s),(mm),(N)", 0..=210, |step| {
        let share = if step <= 200 {
            f64::from(step) / 200.0
        } else {
            f64::from(210 - step) / 20.0
        };
        let step = f64::from(step);
        format!(
            "{:.1},{:.2},{:.2}",
            step / 10.0,
            step / 100.0,
            100.0 * strength * share
        )
    })
}

pub const PEAKS: &str = "{ file = 'curves/*.csv', take = 'peak', specimen_area = '100 mm2' }";

pub fn with_curves() -> Project {
    let project = Project::new();
    for (index, strength) in SIX.into_iter().enumerate() {
        project.write(&format!("curves/{index}.csv"), curve(strength));
    }
    project
}

fn a_curve_is_not_read_as_specimens(table: &str) {
    let result = initial(table, "specimen_area = '100 mm2'");
    assert!(assert_error(&result, "curve").contains("take = \"peak\""));
}

cases! { a_curve_is_not_read_as_specimens:
    as_exported(&curve(25.0)),
    without_its_zero(&edited(&curve(25.0), "0.0,0.00,0.00\n", "").replace("21.0,2.10,0.00\n", "")),
    in_german(&edited(&curve(25.0), "Time,Extension,Load", "Zeit,Weg,Kraft")),
    in_japanese(&edited(&curve(25.0), "Time,Extension,Load", "時間,変位,試験力")),
}

#[test]
fn sorted_specimens_are_no_curve() {
    let strengths: Vec<f64> = (0..200).map(|rank| 23.0 + f64::from(rank) / 50.0).collect();
    let table = lines(
        "No.,Strength [MPa]",
        strengths.iter().zip(1..),
        |(strength, no)| format!("{no},{strength}"),
    );
    assert_sample(&initial(table, ""), &strengths);
}

#[test]
fn the_peak_of_each_file_is_a_specimen() {
    assert_sample(&with_curves().check(&initial_spec(PEAKS)), &SIX);
}

#[test]
fn a_curve_may_start_just_below_zero() {
    let project = with_curves();
    project.edit("curves/0.csv", "0.0,0.00,0.00", "0.0,0.00,-0.35");
    assert_sample(&project.check(&initial_spec(PEAKS)), &SIX);
}

#[test]
fn a_curves_own_clock_is_no_age() {
    let project = Project::new();
    let groups = [(90.0, 0.0), (90.0, 2000.0), (110.0, 500.0), (110.0, 2000.0)];
    let parts = groups.map(|(celsius, hours)| {
        for each in 0..3 {
            let table = curve(1.0).replace(
                "21.0,2.10,0.00",
                &format!("21.0,2.10,{}", 100.0 * aged(celsius, hours, each)),
            );
            project.write(&format!("{celsius}-{hours}-{each}.csv"), table);
        }
        format!(
            "{{ file = '{celsius}-{hours}-*.csv', take = 'peak', specimen_area = '100 mm2', \
             conditions = {{ temperature = '{celsius} °C', time = '{hours} h' }} }}"
        )
    });
    assert_law(
        &project.check(&ageing_spec(&format!("[{}]", cells(parts)))),
        12,
    );
}

#[test]
fn a_log_has_no_peak_to_take() {
    let log = "time [h],temperature [°C]\n0,20\n1,30\n2,25\n";
    assert_error(&climate(log, "take = 'peak'"), "take");
}
