using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;

namespace ExerciseBot.Reports.Word;

/// <summary>An A4 Word document in the report's styles, whose body is written from first to last.</summary>
internal sealed class WordFile : IDisposable
{
    /// <summary>Between the margins, in twentieths of a point.</summary>
    public const int TextWidth = 9600;

    private const string Namespace = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

    private readonly WordprocessingDocument package;
    private readonly Stream stream;
    private readonly MemoryStream body = new();

    public WordFile(Stream stream, string title, string footer, bool numbered)
    {
        this.stream = stream;
        package = WordprocessingDocument.Create(stream, WordprocessingDocumentType.Document);
        Main = package.AddMainDocumentPart();
        package.ChangeIdOfPart(Main, "document");
        package.ChangeIdOfPart(package.AddCoreFilePropertiesPart(), "properties");
        Fill(package.CoreFilePropertiesPart!, xml => xml.Add($"""
            <coreProperties xmlns="http://schemas.openxmlformats.org/package/2006/metadata/core-properties">
            <dc:title xmlns:dc="http://purl.org/dc/elements/1.1/">{title.Shortened(250)}</dc:title></coreProperties>
            """));
        Fill(Main.AddNewPart<StyleDefinitionsPart>("styles"), xml => xml.Resource("word-styles.xml"));
        Fill(Main.AddNewPart<NumberingDefinitionsPart>("numbering"), xml => xml.Resource("word-numbering.xml"));
        Fill(Main.AddNewPart<DocumentSettingsPart>("settings"), xml => xml.Resource("word-settings.xml"));
        Fill(Main.AddNewPart<FooterPart>("footer"), xml => xml
            .Add($"""<w:ftr xmlns:w="{Namespace}"><w:p><w:pPr><w:pStyle w:val="Footer"/></w:pPr><w:r><w:t>{footer}</w:t><w:tab/></w:r>""")
            .Tags(numbered ? """<w:fldSimple w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>""" : "").Tags("</w:p></w:ftr>"));
        Xml = new(body);
        Xml.Add($"""<w:document xmlns:w="{Namespace}" xmlns:r="{OfficeZip.Relationships}">""")
            .Tags("""<w:body>""");
    }

    public MainDocumentPart Main { get; }
    public Markup Xml { get; }

    public static void Fill(OpenXmlPart part, Action<Markup> write)
    {
        using var xml = new Markup(part.GetStream(FileMode.Create));
        write(xml);
    }

    /// <summary>Opens a paragraph. <paramref name="properties"/> is markup of our own.</summary>
    public WordFile Open(string style, string properties = "")
    {
        Xml.Add($"""<w:p><w:pPr><w:pStyle w:val="{style}"/>""").Tags(properties).Tags("</w:pPr>");
        return this;
    }

    public WordFile Text(string text, string? style = null)
    {
        Xml.Tags("<w:r>");
        if (style is not null)
        {
            Xml.Add($"""<w:rPr><w:rStyle w:val="{style}"/></w:rPr>""");
        }

        foreach (var (index, line) in text.ReplaceLineEndings("\n").Split('\n').Index())
        {
            Xml.Tags(index == 0 ? "" : "<w:br/>").Add($"""<w:t xml:space="preserve">{line}</w:t>""");
        }

        return Tags("</w:r>");
    }

    public WordFile Tab() => Tags("<w:r><w:tab/></w:r>");

    public WordFile Close() => Tags("</w:p>");

    public WordFile Paragraph(string style, string text, string properties = "") => Open(style, properties).Text(text).Close();

    public WordFile Tags(string literal)
    {
        Xml.Tags(literal);
        return this;
    }

    public void Dispose()
    {
        Xml.Tags("""<w:sectPr><w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="11906" w:h="16838"/>""");
        Xml.Tags("""<w:pgMar w:top="1100" w:right="1153" w:bottom="1200" w:left="1153" w:header="560" w:footer="560" w:gutter="0"/>""");
        Xml.Tags("</w:sectPr></w:body></w:document>").Dispose();
        Main.FeedData(new MemoryStream(body.ToArray()));
        package.Dispose();
        OfficeZip.Undate(stream);
    }
}
