namespace ExerciseBot.Plans.Tables.Files;

internal readonly record struct CellStyle(CellFormat Format, bool Struck);

/// <summary>Of a workbook's styles, what changes a cell's meaning: its number format, and whether it is struck out.</summary>
internal static class XlsxStyles
{
    private const int MostStyles = 100_000;

    public static List<CellStyle> Read(XmlPart xml)
    {
        var (formats, struckFonts, styles, fonts) = (new Dictionary<int, CellFormat>(), new HashSet<int>(), new List<CellStyle>(), 0);
        while (xml.Next())
        {
            if (xml.Name is not ("numFmts" or "fonts" or "cellXfs"))
            {
                continue;
            }

            for (var inside = xml.Enter(); xml.NextInside(inside);)
            {
                var id = xml.Name is "numFmt" or "xf" ? XmlPart.Number(xml["numFmtId"]) ?? 0 : 0;
                switch (xml.Name)
                {
                    case "numFmt":
                        formats[id] = new(xml["formatCode"]);
                        break;
                    case "font":
                        fonts++;
                        break;
                    case "strike" when xml.IsOn:
                        struckFonts.Add(fonts - 1);
                        break;
                    case "xf":
                        formats[id] = formats.GetValueOrDefault(id) ?? CellFormat.BuiltIn(id);
                        styles.Add(new(formats[id], struckFonts.Contains(XmlPart.Number(xml["fontId"]) ?? 0)));
                        break;
                }

                if (formats.Count + fonts + styles.Count > MostStyles)
                {
                    throw PlanRefusedException.TooMany(MostStyles, "styles");
                }
            }
        }

        return styles;
    }
}
