//! What makes a figure valid, in each of its forms.

use super::MAX_TARIFF_PERIODS;
use crate::core::Findings;
use crate::plant::messages::PlantMessage;
use crate::plant::{Figure, Span, TemperatureLine, TimeOfUse};

/// What a field takes.
#[derive(Clone, Copy, PartialEq)]
pub enum Forms {
    SeriesOnly,
    /// A number or a series, as do the next two.
    Plain,
    OrLine,
    OrRates,
}

/// Every value that the figure can take has to lie within `limits`.
pub fn validate_figure(figure: &Figure, forms: Forms, field: &str, limits: (f64, f64), findings: &mut Findings) {
    match figure {
        Figure::Varying(series) => series.validate(field, limits.0, limits.1, findings),
        Figure::Fixed(value) if forms != Forms::SeriesOnly => drop(findings.range(field, *value, limits.0, limits.1)),
        Figure::Line(line) if forms == Forms::OrLine => validate_line(line, field, limits, findings),
        Figure::Timed(rates) if forms == Forms::OrRates => validate_rates(rates, field, limits, findings),
        _ => findings.add(
            field,
            match forms {
                Forms::SeriesOnly => PlantMessage::MustBeSeries,
                Forms::Plain => PlantMessage::MustBeNumberOrSeries,
                Forms::OrLine => PlantMessage::MustBeNumberSeriesOrLine,
                Forms::OrRates => PlantMessage::MustBeNumberSeriesOrRates,
            },
        ),
    }
}

fn validate_line(line: &TemperatureLine, field: &str, (least, most): (f64, f64), findings: &mut Findings) {
    findings.range(format!("{field}.at_zero"), line.at_zero, -most, most);
    findings.range(format!("{field}.per_degree"), line.per_degree, -most, most);
    findings.range(format!("{field}.min"), line.min, least, most);
    if findings.range(format!("{field}.max"), line.max, least, most) && line.min > line.max {
        findings.add(format!("{field}.min"), PlantMessage::AboveHighestValue { most: line.max });
    }
}

fn validate_rates(rates: &TimeOfUse, field: &str, (least, most): (f64, f64), findings: &mut Findings) {
    findings.range(format!("{field}.rate"), rates.rate, least, most);
    if rates.periods.len() > MAX_TARIFF_PERIODS {
        return findings.add(format!("{field}.periods"), PlantMessage::TooManyPeriods { most: MAX_TARIFF_PERIODS });
    }
    for (index, period) in rates.periods.iter().enumerate() {
        let field = |name: &str| format!("{field}.periods[{index}].{name}");
        let lies_within = |span: Option<Span>, first: i8, last: i8| {
            span.is_none_or(|span| [span.from, span.to].iter().all(|end| (first..=last).contains(end)))
        };
        findings.range(field("rate"), period.rate, least, most);
        let has_hours = period.hours.is_none_or(|hours| hours.from != hours.to && (hours.from, hours.to) != (24, 0));
        findings.require(has_hours && lies_within(period.hours, 0, 24), field("hours"), PlantMessage::HoursOutOfRange);
        findings.require(lies_within(period.weekdays, 1, 7), field("weekdays"), PlantMessage::WeekdaysOutOfRange);
        findings.require(lies_within(period.months, 1, 12), field("months"), PlantMessage::MonthsOutOfRange);
    }
}
