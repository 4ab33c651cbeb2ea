//! Simulated test campaigns whose true result is known in closed form.

use crate::simulation::{Lab, Scatter, Table, YEAR, Z_999, arrhenius, at, grid, slab};

/// The bound's corrections were chosen on lower seeds, so these are an independent test of them.
pub const FIRST_SEED: u64 = 1_000_000;
const MEAN: f64 = 25.0;
const CV: f64 = 0.05;
const DISPERSION: f64 = 1.0 - Z_999 * 1.5 * CV;
const LIFE: f64 = 20.0 * YEAR;
/// Weaker than 30 % of the bonds.
const SUBSTRATE: f64 = MEAN * (1.0 + 0.524 * CV);
pub const OPEN_FATIGUE_GAMMA: f64 = 7.0 / MEAN;

const FIRST_ORDER: &str =
    "path = 'first-order'\nmodel = { temperature = 'arrhenius' }\ndistribution = 'normal'";

pub struct Campaign {
    pub spec: String,
    pub truth: f64,
}

pub struct Design {
    pub name: &'static str,
    /// The estimate's place in the result; its bound has `_lower` appended.
    pub result: &'static str,
    pub simulate: fn(&mut Lab) -> Campaign,
}

const fn chain(name: &'static str, simulate: fn(&mut Lab) -> Campaign) -> Design {
    Design {
        name,
        result: "safety_factor",
        simulate,
    }
}

pub const WITH_MODEL_GIVEN: [Design; 19] = [
    chain("Strength alone, 10 specimens", |lab| {
        joined(lab, 10, &[Part::room_temperature()])
    }),
    chain("Four-part chain, small: 8 + 9 + 9 + 24 specimens", |lab| {
        four_parts(lab, 8, 3, true)
    }),
    chain(
        "Four-part chain, large: 50 + 30 + 30 + 108 specimens",
        |lab| four_parts(lab, 50, 10, true),
    ),
    chain(
        "Weibull fatigue whose tail governs, 20 specimens, 30 % run-outs",
        |lab| {
            let parts = [Part::room_temperature(), Part::weibull_fatigue(lab)];
            joined(lab, 25, &parts)
        },
    ),
    chain(
        "Ageing extrapolated from 100–130 °C to 45 °C, 48 specimens",
        |lab| {
            let parts = [
                Part::room_temperature(),
                Part::ageing(lab, 4, [100.0, 115.0, 130.0], 0.7, true),
            ];
            joined(lab, 25, &parts)
        },
    ),
    chain("Creep at three temperatures, 18 specimens", |lab| {
        let parts = [Part::room_temperature(), Part::creep(lab)];
        joined(lab, 25, &parts)
    }),
    chain(
        "Thermal cycling and coupon diffusion, 20 + 30 specimens",
        |lab| {
            let parts = [
                Part::room_temperature(),
                Part::cycling(lab),
                Part::coupons(lab),
            ];
            joined(lab, 25, &parts)
        },
    ),
    Design {
        name: "Life check, Weibull, 45 specimens, 55 % run-outs",
        result: "life.main.quantile",
        simulate: |lab| life_check(lab, true),
    },
    chain(
        "Two equally weak temperatures and 3 % ageing, 15 + 48 specimens",
        |lab| {
            let parts = [
                Part::temperature(lab, 5, 15.0),
                Part::ageing(lab, 4, [100.0, 115.0, 130.0], 0.97, true),
            ];
            joined(lab, 25, &parts)
        },
    ),
    chain("Log-logistic ageing, 48 specimens", |lab| {
        let parts = [Part::room_temperature(), Part::log_logistic_ageing(lab)];
        joined(lab, 25, &parts)
    }),
    chain(
        "Three batches of ten, with half of the variance between them",
        |lab| {
            let initial = batches(lab, 3, 10, 0.5);
            on_initial(&initial, &[Part::room_temperature()])
        },
    ),
    chain(
        "Six batches of five, with a fifth between them, and fatigue",
        |lab| {
            let initial = batches(lab, 6, 5, 0.2);
            on_initial(
                &initial,
                &[Part::room_temperature(), Part::fatigue(lab, 3, true)],
            )
        },
    ),
    chain(
        "Ageing in 13 pulls of five, with 73 % of the variance between them",
        |lab| {
            let parts = [Part::room_temperature(), Part::ageing_in_pulls(lab, 0.73)];
            joined(lab, 200, &parts)
        },
    ),
    chain("The same with 20 %", |lab| {
        let parts = [Part::room_temperature(), Part::ageing_in_pulls(lab, 0.2)];
        joined(lab, 200, &parts)
    }),
    chain(
        "Strength alone, 25 specimens, 30 % substrate failures",
        |lab| {
            let bonds = lab.initial(25, MEAN, CV);
            on_initial(
                &lab.on_substrates(bonds, SUBSTRATE),
                &[Part::room_temperature()],
            )
        },
    ),
    chain(
        "Substrate failures in strength, T_0 and ageing, 25 + 20 + 96 specimens",
        on_weak_substrates,
    ),
    Design {
        name: "A property that halves, lognormal, 60 specimens",
        result: "life.main.quantile",
        simulate: |lab| property(lab, 0.5, "threshold = '50 %'", true),
    },
    Design {
        name: "A property that rises to a `limit`, lognormal, 60 specimens",
        result: "life.main.quantile",
        simulate: |lab| property(lab, 2.0, "limit = 800", true),
    },
    Design {
        name: "The thermal index of the property that halves",
        result: "life.main.thermal_index",
        simulate: |lab| Campaign {
            truth: 100.0,
            ..property(lab, 0.5, "threshold = '50 %'", true)
        },
    },
];

pub const WITH_MODEL_OPEN: [Design; 4] = [
    chain("The small four-part chain", |lab| {
        four_parts(lab, 8, 3, false)
    }),
    Design {
        name: "The life check",
        result: "life.main.quantile",
        simulate: |lab| life_check(lab, false),
    },
    chain(
        "S–N, 12 lives, carried a decade past the tests",
        open_fatigue,
    ),
    Design {
        name: "The property that halves",
        result: "life.main.quantile",
        simulate: |lab| property(lab, 0.5, "threshold = '50 %'", false),
    },
];

/// One link of the chain: its tables in the spec, and its true value.
struct Part {
    spec: String,
    truth: f64,
}

fn only(is_given: bool, keys: &str) -> &str {
    if is_given { keys } else { "" }
}

impl Part {
    fn room_temperature() -> Self {
        Self {
            spec: "[temperature]\nvalue = 1\n".to_owned(),
            truth: 1.0,
        }
    }

    fn temperature(lab: &mut Lab, count: usize, when_cold: f64) -> Self {
        let data = lab.strengths(
            "temperature [°C]",
            &grid(&[&[-20.0, 23.0, 60.0]]),
            count,
            1.0,
            |at| {
                if at[0] < 0.0 {
                    when_cold
                } else if at[0] > 50.0 {
                    15.0
                } else {
                    MEAN
                }
            },
        );
        Self {
            spec: format!("[temperature]\ndata = {data}\n"),
            truth: 15.0 / MEAN,
        }
    }

    fn fatigue(lab: &mut Lab, count: usize, is_given: bool) -> Self {
        let data = lab.lives(
            "stress [MPa],cycles",
            &grid(&[&[10.0, 12.0, 15.0]]),
            count,
            (Scatter::Lognormal(0.4), 1e9),
            |at| 1e8 * (7.0 / at[0]).powi(10),
        );
        let model = only(
            is_given,
            "model = { stress = 'power' }\ndistribution = 'lognormal'",
        );
        Self {
            spec: format!("[factors.fatigue]\nmethod = 'fatigue'\ndata = {data}\n{model}\n"),
            truth: 7.0 / MEAN,
        }
    }

    fn weibull_fatigue(lab: &mut Lab) -> Self {
        let data = lab.lives(
            "stress [MPa],cycles",
            &grid(&[&[9.0, 10.5, 12.0, 15.0]]),
            5,
            (Scatter::Weibull(0.6), 5e6),
            |at| 1e8 * (7.0 / at[0]).powi(8),
        );
        let tail = 7.0 * (-0.999f64.ln()).powf(0.6 / 8.0);
        Self {
            spec: format!(
                "[factors.fatigue]
                 method = 'fatigue'
                 data = {data}
                 model = {{ stress = 'power' }}
                 distribution = 'weibull'\n"
            ),
            truth: tail / DISPERSION / MEAN,
        }
    }

    /// First-order loss that leaves `retention` after the service at 45 °C.
    fn ageing(
        lab: &mut Lab,
        count: usize,
        ovens: [f64; 3],
        retention: f64,
        is_given: bool,
    ) -> Self {
        let life = |celsius: f64| -LIFE / retention.ln() * arrhenius(0.9, celsius, 45.0);
        let times = [0.0, 0.2, 0.5, 1.2].map(|share| share * life(ovens[2]));
        let data = lab.strengths(
            "temperature [°C],time [h]",
            &grid(&[&ovens, &times]),
            count,
            1.0,
            |at| MEAN * (-at[1] / life(at[0])).exp(),
        );
        let model = only(is_given, FIRST_ORDER);
        Self {
            spec: format!("[factors.heat]\nmethod = 'ageing'\ndata = {data}\n{model}\n"),
            truth: retention,
        }
    }

    /// `share` of the variance is that of the pulls. The controls are one too.
    fn ageing_in_pulls(lab: &mut Lab, share: f64) -> Self {
        let life = |celsius: f64| -LIFE / 0.7f64.ln() * arrhenius(0.9, celsius, 45.0);
        let mut pulls = grid(&[
            &[95.0, 110.0, 125.0],
            &[0.2, 0.4, 0.8, 1.2].map(|part| part * life(125.0)),
        ]);
        pulls.push(vec![23.0, 0.0]);
        let data = lab.clustered(
            "temperature [°C],time [h]",
            &pulls,
            5,
            [share.sqrt(), (1.0 - share).sqrt()],
            |at| MEAN * (-at[1] / life(at[0])).exp(),
        );
        Self {
            spec: format!("[factors.heat]\nmethod = 'ageing'\ndata = {data}\n{FIRST_ORDER}\n"),
            truth: 0.7,
        }
    }

    fn log_logistic_ageing(lab: &mut Lab) -> Self {
        let retention = |celsius: f64, hours: f64| {
            1.0 / (1.0 + (hours / (4.0 * LIFE * arrhenius(1.0, celsius, 45.0))).powf(0.7))
        };
        let data = lab.strengths(
            "temperature [°C],time [h]",
            &grid(&[&[80.0, 95.0, 110.0], &[0.0, 300.0, 1500.0, 5000.0]]),
            4,
            1.0,
            |at| MEAN * retention(at[0], at[1]),
        );
        let model =
            "path = 'log-logistic'\nmodel = { temperature = 'arrhenius' }\ndistribution = 'normal'";
        Self {
            spec: format!("[factors.heat]\nmethod = 'ageing'\ndata = {data}\n{model}\n"),
            truth: retention(45.0, LIFE),
        }
    }

    fn creep(lab: &mut Lab) -> Self {
        let life = |at: &[f64]| LIFE * arrhenius(0.8, at[0], 45.0) * (5.0 / at[1]).powi(7);
        let data = lab.lives(
            "temperature [°C],stress [MPa],time [h]",
            &grid(&[&[60.0, 75.0, 90.0], &[7.0, 9.0, 11.0]]),
            2,
            (Scatter::Lognormal(0.35), 1e9),
            life,
        );
        let model =
            "model = { temperature = 'arrhenius', stress = 'power' }\ndistribution = 'lognormal'";
        Self {
            spec: format!("[factors.creep]\nmethod = 'creep'\ndata = {data}\n{model}\n"),
            truth: 5.0 / MEAN,
        }
    }

    fn cycling(lab: &mut Lab) -> Self {
        let retention = |cycles: f64| 1.0 - 0.03 * cycles.ln_1p();
        let data = lab.strengths(
            "cycles",
            &grid(&[&[0.0, 10.0, 30.0, 100.0, 300.0]]),
            4,
            1.0,
            |at| MEAN * retention(at[0]),
        );
        let spec = format!(
            "[factors.cycling]
             method = 'thermal-cycling'
             data = {data}
             test = {{ low = '-20 °C', high = '60 °C' }}
             distribution = 'normal'\n"
        );
        Self {
            spec,
            truth: retention(5000.0),
        }
    }

    fn coupons(lab: &mut Lab) -> Self {
        let retention = |celsius: f64, hours: f64, width: f64, humidity: f64| {
            1.0 - 0.45
                * humidity
                * slab(1e-3 / arrhenius(0.5, celsius, 45.0) * hours / (width * width))
        };
        let conditions = grid(&[&[45.0, 70.0], &[90.0], &[0.0, 100.0, 400.0, 1500.0, 5000.0]]);
        let data = lab.strengths(
            "temperature [°C],humidity [%],time [h]",
            &conditions,
            3,
            1.0,
            |at| MEAN * retention(at[0], at[2], 4.0, 0.9),
        );
        Self {
            spec: format!(
                "[factors.damp]\nmethod = 'diffusion'\ndata = {data}\ncoupon = {{ kind = 'strip', width = '4 mm' }}\n"
            ),
            truth: retention(45.0, LIFE, 50.0, 0.6),
        }
    }
}

fn four_parts(lab: &mut Lab, specimens: usize, count: usize, is_given: bool) -> Campaign {
    let parts = [
        Part::temperature(lab, count, MEAN),
        Part::fatigue(lab, count, is_given),
        Part::ageing(lab, count - 1, [80.0, 95.0, 110.0], 0.7, is_given),
    ];
    joined(lab, specimens, &parts)
}

fn joined(lab: &mut Lab, specimens: usize, parts: &[Part]) -> Campaign {
    on_initial(&lab.initial(specimens, MEAN, CV), parts)
}

/// `share` of the variance lies between the batches.
fn batches(lab: &mut Lab, batches: u8, size: usize, share: f64) -> Table {
    let names: Vec<Vec<f64>> = (0..batches).map(|batch| vec![batch.into()]).collect();
    lab.clustered(
        "batch",
        &names,
        size,
        [share, 1.0 - share].map(|part| MEAN * CV * part.sqrt()),
        |_| MEAN,
    )
}

fn on_weak_substrates(lab: &mut Lab) -> Campaign {
    let initial = lab.initial(25, MEAN, CV);
    let by_temperature = lab.strengths(
        "temperature [°C]",
        &grid(&[&[-20.0, 60.0]]),
        10,
        1.0,
        |at| if at[0] < 0.0 { 24.8 } else { 20.0 },
    );
    let life = |celsius: f64| -LIFE / 0.7f64.ln() * arrhenius(0.9, celsius, 45.0);
    let times = [0.0, 0.2, 0.5, 1.2].map(|share| share * life(110.0));
    let aged = lab.strengths(
        "temperature [°C],time [h]",
        &grid(&[&[80.0, 95.0, 110.0], &times]),
        8,
        MEAN * CV,
        |at| MEAN * (-at[1] / life(at[0])).exp(),
    );
    let [initial, by_temperature, aged] =
        [initial, by_temperature, aged].map(|table| lab.on_substrates(table, SUBSTRATE));
    let spec = format!(
        "[temperature]\ndata = {by_temperature}\n[factors.heat]\nmethod = 'ageing'\ndata = {aged}\n{FIRST_ORDER}\n"
    );
    on_initial(
        &initial,
        &[Part {
            spec,
            truth: 20.0 / MEAN * 0.7,
        }],
    )
}

/// The longest lives are about 1e7 cycles, and the service has 1e8.
pub fn open_fatigue(lab: &mut Lab) -> Campaign {
    let stresses = [1e4, 1e5, 1e6, 1e7].map(|life: f64| 7.0 * (1e8 / life).powf(0.1));
    let data = lab.lives(
        "stress [MPa],cycles",
        &grid(&[&stresses]),
        3,
        (Scatter::Lognormal(0.4), 1e9),
        |at| 1e8 * (7.0 / at[0]).powi(10),
    );
    let fatigue = Part {
        spec: format!("[factors.fatigue]\nmethod = 'fatigue'\ndata = {data}\n"),
        truth: OPEN_FATIGUE_GAMMA,
    };
    let campaign = joined(lab, 25, &[Part::room_temperature(), fatigue]);
    Campaign {
        spec: campaign.spec.replace("format = 1", "format = 2"),
        ..campaign
    }
}

/// Ten controls and four pulls of five from three ovens, in which nothing is lost.
pub fn loss_free_ageing(lab: &mut Lab) -> Campaign {
    let mut conditions = grid(&[&[100.0, 115.0, 130.0], &[360.0, 720.0, 1440.0, 2880.0]]);
    conditions.extend(grid(&[&[23.0], &[0.0, 0.0]]));
    let data = lab.strengths(
        "temperature [°C],time [h]",
        &conditions,
        5,
        MEAN * CV,
        |_| MEAN,
    );
    let heat = Part {
        spec: format!("[factors.heat]\nmethod = 'ageing'\ndata = {data}\n"),
        truth: 1.0,
    };
    joined(lab, 25, &[Part::room_temperature(), heat])
}

/// From 400 at first order to `share` of that, which takes 20000 h at 100 °C.
fn property(lab: &mut Lab, share: f64, end: &str, is_given: bool) -> Campaign {
    const SIGMA: f64 = 0.05;
    let life = |celsius: f64| 20_000.0 / share.ln().abs() * arrhenius(1.0, celsius, 100.0);
    let mut data = Table::new("temperature [°C],time [h],elongation [%]");
    for at in grid(&[
        &[115.0, 130.0, 145.0],
        &[0.0, 200.0, 500.0, 1000.0],
        &[0.0; 5],
    ]) {
        data.add(&[
            at[0],
            at[1],
            400.0 * (share.ln().signum() * at[1] / life(at[0]) + SIGMA * lab.normal()).exp(),
        ]);
    }
    let model = only(
        is_given,
        "path = 'first-order'\nmodel.temperature = 'arrhenius'\ndistribution = 'lognormal'",
    );
    Campaign {
        spec: format!(
            "format = 2\nrequirements = {{ service_life = '5 years', reliability = 0.999 }}\n[life.main]\nat.temperature = '80 °C'\n{end}\ndata = {data}\n{model}"
        ),
        truth: life(80.0) * (share.ln().abs() - Z_999 * SIGMA),
    }
}

fn on_initial(initial: &Table, parts: &[Part]) -> Campaign {
    let head = format!(
        "format = 1
         requirements = {{ service_life = '20 years', reliability = 0.999, max_load = '1 MPa' }}
         joint.shape = {{ kind = 'strip', width = '50 mm' }}
         strength.data = {initial}
         [environment]
         phases.warm = {{ temperature = '45 °C', humidity = '60 %' }}
         cycles.daily = {{ low = '-20 °C', high = '60 °C', count = 5000 }}
         loads.vibration.count = 1e8\n"
    );
    Campaign {
        spec: parts.iter().fold(head, |spec, part| spec + &part.spec),
        truth: parts
            .iter()
            .fold(MEAN * DISPERSION, |truth, part| truth * part.truth),
    }
}

fn life_check(lab: &mut Lab, is_given: bool) -> Campaign {
    let life = |at: &[f64]| 2000.0 * arrhenius(0.8, at[0], 120.0);
    let data = lab.lives(
        "temperature [°C],time [h]",
        &grid(&[&[100.0, 115.0, 130.0]]),
        15,
        (Scatter::Weibull(0.5), 2000.0),
        life,
    );
    let model = only(
        is_given,
        "model = { temperature = 'arrhenius' }\ndistribution = 'weibull'",
    );
    let spec = format!(
        "format = 1
         requirements = {{ service_life = '5 years', reliability = 0.99 }}
         [life.main]
         at.temperature = '60 °C'
         data = {data}
         {model}"
    );
    Campaign {
        spec,
        truth: life(&[60.0]) * (-0.99f64.ln()).sqrt(),
    }
}

/// Of the campaigns that gave a result, how many had an estimate, and a bound, at or below the truth.
#[derive(Default)]
pub struct Coverage {
    pub results: usize,
    pub estimates_below: usize,
    pub bounds_below: usize,
}

impl Design {
    pub fn coverage(&self, campaigns: u64) -> Coverage {
        use rayon::prelude::*;
        let is_below = |seed: u64| {
            let campaign = (self.simulate)(&mut Lab::new(seed));
            let result = crate::simulation::evaluate(&campaign.spec);
            if at(&result, "verdict") == "error" {
                return None;
            }
            let is_below = |suffix: &str| {
                let value = at(&result, &format!("{}{suffix}", self.result)).as_f64()?;
                Some(value <= campaign.truth)
            };
            is_below("").zip(is_below("_lower"))
        };
        let outcomes: Vec<(bool, bool)> = (FIRST_SEED..FIRST_SEED + campaigns)
            .into_par_iter()
            .filter_map(is_below)
            .collect();
        Coverage {
            results: outcomes.len(),
            estimates_below: outcomes.iter().filter(|outcome| outcome.0).count(),
            bounds_below: outcomes.iter().filter(|outcome| outcome.1).count(),
        }
    }
}
