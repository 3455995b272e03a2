//! Sheets as an xlsx workbook. Text, numbers and a bold header are all that is needed, and a full
//! writer would add a sixth to the page's download.

use quick_xml::escape::escape;

use super::sheet::{Sheet, Value};
use crate::formats::import::column_letters;

const SCHEMAS: &str = "http://schemas.openxmlformats.org";
const TYPES: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml";
/// Style 1 is bold.
const STYLES: &str = r#"<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts><fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills><borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders><cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs><cellXfs count="2"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/><xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/></cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>"#;

pub fn to_xlsx(sheets: &[Sheet]) -> Vec<u8> {
    let each = |entry: &dyn Fn(usize, &Sheet) -> String| {
        (1..).zip(sheets).map(|(number, sheet)| entry(number, sheet)).collect::<String>()
    };
    let typed =
        |part: &str, kind: &str| format!(r#"<Override PartName="/xl/{part}.xml" ContentType="{TYPES}.{kind}+xml"/>"#);
    let related = |id: usize, kind: &str, target: &str| {
        format!(
            r#"<Relationship Id="rId{id}" Type="{SCHEMAS}/officeDocument/2006/relationships/{kind}" Target="{target}.xml"/>"#
        )
    };
    let relations =
        |list: String| format!(r#"<Relationships xmlns="{SCHEMAS}/package/2006/relationships">{list}</Relationships>"#);
    let main = |tag: &str, body: &str| {
        format!(
            r#"<{tag} xmlns="{SCHEMAS}/spreadsheetml/2006/main" xmlns:r="{SCHEMAS}/officeDocument/2006/relationships">{body}</{tag}>"#
        )
    };

    let types = typed("workbook", "sheet.main")
        + &typed("styles", "styles")
        + &each(&|number, _| typed(&format!("worksheets/sheet{number}"), "worksheet"));
    let by_extension = r#"<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>"#;
    let listed = each(&|number, sheet| {
        format!(r#"<sheet name="{}" sheetId="{number}" r:id="rId{number}"/>"#, escape(&sheet.name))
    });
    let linked = each(&|number, _| related(number, "worksheet", &format!("worksheets/sheet{number}")))
        + &related(sheets.len() + 1, "styles", "styles");
    let mut parts = vec![
        (
            "[Content_Types].xml".to_owned(),
            format!(r#"<Types xmlns="{SCHEMAS}/package/2006/content-types">{by_extension}{types}</Types>"#),
        ),
        ("_rels/.rels".into(), relations(related(1, "officeDocument", "xl/workbook"))),
        ("xl/workbook.xml".into(), main("workbook", &format!("<sheets>{listed}</sheets>"))),
        ("xl/_rels/workbook.xml.rels".into(), relations(linked)),
        ("xl/styles.xml".into(), main("styleSheet", STYLES)),
    ];
    parts.extend(
        (1..)
            .zip(sheets)
            .map(|(number, sheet)| (format!("xl/worksheets/sheet{number}.xml"), main("worksheet", &cells(sheet)))),
    );
    archive(&parts)
}

/// Text goes in as an inline string, which a spreadsheet never takes for a formula.
fn cells(sheet: &Sheet) -> String {
    let (mut rows, mut widths) = (String::new(), vec![10; sheet.rows.iter().map(Vec::len).max().unwrap_or(0).max(1)]);
    for (number, values) in (1..).zip(&sheet.rows) {
        rows += &format!(r#"<row r="{number}">"#);
        for (column, value) in values.iter().enumerate() {
            let start = format!(r#"<c r="{}{number}" s="{}""#, column_letters(column), u8::from(number == 1));
            match value {
                Value::Text(text) => {
                    widths[column] = (text.chars().count() + 2).clamp(widths[column], 40);
                    // XML cannot hold these characters, and Excel reads _x0041_ as a letter.
                    let text = text
                        .replace(|c: char| c.is_control() || c > '\u{fffd}' && c <= '\u{ffff}', " ")
                        .replace("_x", "_x005F_x");
                    rows +=
                        &format!(r#"{start} t="inlineStr"><is><t xml:space="preserve">{}</t></is></c>"#, escape(&text));
                }
                Value::Number(number) if number.is_finite() => rows += &format!("{start}><v>{number}</v></c>"),
                Value::Number(_) => {}
            }
        }
        rows += "</row>";
    }
    let columns: String = (1..)
        .zip(widths)
        .map(|(number, width)| format!(r#"<col min="{number}" max="{number}" width="{width}" customWidth="1"/>"#))
        .collect();
    format!("<cols>{columns}</cols><sheetData>{rows}</sheetData>")
}

/// A zip archive with a fixed date, so that the same result gives the same file.
fn archive(parts: &[(String, String)]) -> Vec<u8> {
    const VERSION: u16 = 20;
    const DEFLATED: u16 = 8;
    const FIRST_OF_JANUARY_1980: u16 = 0x21;
    let shorts = |numbers: &[u16]| numbers.iter().flat_map(|number| number.to_le_bytes()).collect::<Vec<u8>>();
    let longs =
        |numbers: &[usize]| numbers.iter().flat_map(|&number| (number as u32).to_le_bytes()).collect::<Vec<u8>>();
    let (mut files, mut index) = (Vec::new(), Vec::new());
    for (name, xml) in parts {
        let content = format!(r#"<?xml version="1.0" encoding="UTF-8" standalone="yes"?>{xml}"#);
        let packed = miniz_oxide::deflate::compress_to_vec(content.as_bytes(), 6);
        let sizes = longs(&[crc32fast::hash(content.as_bytes()) as usize, packed.len(), content.len()]);
        let header =
            [shorts(&[VERSION, 0, DEFLATED, 0, FIRST_OF_JANUARY_1980]), sizes, shorts(&[name.len() as u16, 0])]
                .concat();
        index.extend(
            [b"PK\x01\x02", &shorts(&[VERSION])[..], &header, &[0; 10], &longs(&[files.len()]), name.as_bytes()]
                .concat(),
        );
        files.extend([b"PK\x03\x04", &header[..], name.as_bytes(), &packed].concat());
    }
    let count = parts.len() as u16;
    let end =
        [b"PK\x05\x06", &shorts(&[0, 0, count, count])[..], &longs(&[index.len(), files.len()]), &[0; 2]].concat();
    [files, index, end].concat()
}
