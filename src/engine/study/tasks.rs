//! Splits a comparison into tasks that workers or threads can run in any order.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::backtest::Backtest;
use super::comparison::{Benchmarks, Comparison, Period, Run};
use super::day::check_horizon;
use super::variant::{Load, Variant};
use crate::bidding::Method;
use crate::case::Case;
use crate::core::{Error, Named, add_days, whole_days};
use crate::forecast::{Accuracy, Forecaster};
use crate::scenario::Scenario;

/// What [`compare`] compares.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct CompareOptions {
    /// The first local day; by default the first with data.
    pub from: Option<Date>,
    /// The last local day, included; by default the last with data.
    pub to: Option<Date>,
    /// By default, all.
    pub methods: Vec<Method>,
    /// In days; by default the scenario's.
    pub horizons: Vec<u32>,
    pub forecaster: Option<Forecaster>,
    pub load: Load,
    /// With a day of some month here, that month's demand meets each whole month of prices in turn.
    pub demand_month: Option<Date>,
    /// Whether every forecaster's accuracy is measured too.
    pub scores_forecasters: bool,
}

impl CompareOptions {
    /// With the methods, horizons and forecaster that are left open filled in, and in order.
    #[doc(hidden)]
    pub fn with_defaults(mut self, scenario: &Scenario) -> Self {
        self.forecaster = self.forecaster.or(scenario.settings.forecaster);
        if self.methods.is_empty() {
            self.methods = Method::ALL.to_vec();
        }
        if self.horizons.is_empty() {
            self.horizons.push(scenario.settings.horizon_days());
        }
        self.methods.sort();
        self.methods.dedup();
        self.horizons.sort_unstable();
        self.horizons.dedup();
        self
    }

    pub(super) fn variant(&self) -> Variant {
        Variant { load: self.load, demand_month: self.demand_month }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Task {
    /// The place in [`Comparison::periods`].
    pub period: usize,
    pub from: Date,
    pub to: Date,
    pub work: Work,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Work {
    Benchmarks,
    /// A method at a horizon.
    Run(Method, u32),
    /// `None` for the scenario's own forecast.
    Accuracy(Option<Forecaster>),
}

impl Task {
    /// Roughly in proportion to the time that the task takes.
    pub fn weight(&self) -> f64 {
        let days = crate::core::days_between(self.from, self.to) + 1;
        let effort = match self.work {
            Work::Benchmarks => 30,
            Work::Run(method, horizon) => method.effort() * horizon,
            Work::Accuracy(Some(Forecaster::Naive)) => 1,
            Work::Accuracy(_) => 15,
        };
        days as f64 * f64::from(effort)
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Outcome {
    Benchmarks(Benchmarks),
    Run(Run),
    Accuracy(Accuracy),
    Failed(Error),
}

/// Checks a request, and returns its empty result with the tasks that fill it, in a good order.
pub fn plan_comparison(scenario: &Scenario, options: &CompareOptions) -> Result<(Comparison, Vec<Task>), Error> {
    let case = Case::new(scenario)?;
    let options = options.clone().with_defaults(scenario);
    options.horizons.iter().try_for_each(|&days| check_horizon(days).map(drop))?;

    let spans = match options.demand_month {
        Some(month) => price_months(&case, &options, month)?,
        None => vec![whole_period(&case, &options)?],
    };
    let mut tasks = Vec::new();
    for (period, &(from, to)) in spans.iter().enumerate() {
        let task = |work| Task { period, from, to, work };
        tasks.push(task(Work::Benchmarks));
        let first = tasks.len();
        tasks.extend(
            options
                .horizons
                .iter()
                .flat_map(|&days| options.methods.iter().map(move |&method| task(Work::Run(method, days)))),
        );
        let forecasters =
            Forecaster::ALL.iter().copied().filter(|&forecaster| forecaster != Forecaster::Perfect).map(Some);
        let scored =
            forecasters.chain(scenario.forecast.is_some().then_some(None)).filter(|_| options.scores_forecasters);
        tasks.extend(scored.map(|forecaster| task(Work::Accuracy(forecaster))));
        // Long tasks first, so that no worker is left alone with one at the end.
        tasks[first..].sort_by(|one, other| other.weight().total_cmp(&one.weight()));
    }
    let periods = spans.into_iter().map(|(from, to)| Period {
        from,
        to,
        benchmarks: None,
        runs: Vec::new(),
        accuracies: Vec::new(),
        failure: None,
    });
    let initial_level = case.plant().initial_state().level;
    Ok((Comparison { options, periods: periods.collect(), initial_level }, tasks))
}

fn whole_period(case: &Case, options: &CompareOptions) -> Result<(Date, Date), Error> {
    let days = case.priced_days()?;
    let (from, to) = (options.from.unwrap_or(*days.start()), options.to.unwrap_or(*days.end()));
    case.priced_window(options.from, options.to)?;
    case.priced_window(Some(from), Some(to))?;
    Ok((from, to))
}

/// The months within the request that have every price.
fn price_months(case: &Case, options: &CompareOptions, demand_month: Date) -> Result<Vec<(Date, Date)>, Error> {
    case.demand(&case.days(demand_month.first_of_month(), demand_month.days_in_month() as usize)?)?;
    let mut months = Vec::new();
    if let Some(days) = case.scenario.prices.as_ref().and_then(|prices| whole_days(prices.span(), &case.zone)) {
        let from = options.from.map_or(*days.start(), |from| from.max(*days.start()));
        let to = options.to.map_or(*days.end(), |to| to.min(*days.end()));
        let mut first = from.first_of_month();
        while first.last_of_month() <= to {
            let is_whole =
                case.days(first, first.days_in_month() as usize).and_then(|month| case.prices(&month)).is_ok();
            if first >= from && is_whole {
                months.push((first, first.last_of_month()));
            }
            first = add_days(first.last_of_month(), 1);
        }
    }
    match months.is_empty() {
        true => Err(Error::Request(
            "There is no whole month of prices in that period. Load more prices, or widen the period.".into(),
        )),
        false => Ok(months),
    }
}

/// Runs one comparison's tasks, and keeps the latest period's data and forecasts for the next.
pub struct TaskRunner {
    case: Case,
    options: CompareOptions,
    latest: Option<(usize, Backtest)>,
}

impl TaskRunner {
    pub fn new(scenario: &Scenario, options: &CompareOptions) -> Result<Self, Error> {
        Ok(Self { case: Case::new(scenario)?, options: options.clone(), latest: None })
    }

    /// `on_progress` hears the share of the task that is done.
    pub fn run(&mut self, task: &Task, on_progress: &mut dyn FnMut(f64)) -> Outcome {
        let outcome = self.backtest(task).and_then(|backtest| match task.work {
            Work::Benchmarks => backtest.benchmarks().map(Outcome::Benchmarks),
            Work::Run(method, days) => backtest.run(method, days, on_progress).map(Outcome::Run),
            Work::Accuracy(forecaster) => Ok(Outcome::Accuracy(backtest.accuracy(forecaster))),
        });
        outcome.unwrap_or_else(Outcome::Failed)
    }

    fn backtest(&mut self, task: &Task) -> Result<&mut Backtest, Error> {
        let backtest = match self.latest.take() {
            Some((period, backtest)) if period == task.period => backtest,
            _ => Backtest::new(
                self.options.variant().apply(&self.case, task.from)?,
                task.from,
                task.to,
                self.options.forecaster,
            )?,
        };
        Ok(&mut self.latest.insert((task.period, backtest)).1)
    }
}

impl Comparison {
    /// An error if every period failed.
    #[doc(hidden)]
    pub fn check(&self) -> Result<(), Error> {
        match self.periods.iter().map(|period| period.failure.as_ref()).collect::<Option<Vec<_>>>().as_deref() {
            Some([first, ..]) => Err(Error::Request((*first).clone())),
            _ => Ok(()),
        }
    }
}

/// Backtests bidding methods on one thread.
pub fn compare(scenario: &Scenario, options: &CompareOptions) -> Result<Comparison, Error> {
    let (mut comparison, tasks) = plan_comparison(scenario, options)?;
    let mut runner = TaskRunner::new(scenario, &comparison.options)?;
    for task in tasks {
        comparison.record(task.period, runner.run(&task, &mut |_| ()));
    }
    comparison.check().map(|()| comparison)
}
