// Checks every row of a table of forces to DBN V.2.6-98, then finds the lightest bars for each member.
//
//   rcplatform run building.csx                              the table beside this script
//   rcplatform run building.csx -- forces.xlsx               your own table
//   rcplatform run building.csx -- forces.xlsx results.xlsx  and the result of every row in a file
//
// Only the sections are checked, so the moments must include imperfections and second-order effects.

// 1. The table. Programs disagree on the sign of N: look at a column under gravity loads in your file.
//    If its N is negative, tension is positive, as here. Otherwise write AxialSign.CompressionPositive.
//    A positive Mx must compress the top of the section; if yours does not, add: new() { FlipMx = true }.
var loads = LoadTable.Read(Args.Count > 0 ? Args[0] : Beside("building.csv"), AxialSign.TensionPositive);

// 2. The kinds of member: the outline, the bars as drawn, and the rules for choosing others.
var concrete = Dbn.Concrete("C30/35");
var steel = Dbn.Rebar("A500C");
var square = Section.Of(Shape.Rectangle(400.mm, 400.mm), concrete);
var deep = Section.Of(Shape.Rectangle(300.mm, 600.mm), concrete);

record Kind(Section Outline, Section AsDrawn, BarSizing Sizing);

var column = new Kind(
    square,
    square.WithBars(steel, Bars.Perimeter(3, 3, 25.mm, axisDistance: 50.mm)),
    new ColumnSizing(steel, cover: 35.mm) { MinRatio = 0.005, Diameters = [16.mm, 20.mm, 25.mm, 32.mm] });
var beam = new Kind(
    deep,
    deep.WithBars(steel, Bars.Bottom(3, 25.mm, axisDistance: 50.mm)).WithBars(steel, Bars.Top(3, 25.mm, axisDistance: 50.mm)),
    new BeamSizing(steel, cover: 35.mm) { MinRatio = 0.0015, Diameters = [16.mm, 20.mm, 25.mm] });

// Put your own members here. One that is left out is listed as not judged, and fails the run.
Kind KindOf(string member) => member switch
{
    ['C' or 'С' or 'К', ..] => column,   // C1, in Latin or Cyrillic letters, and К1
    ['B' or 'Б', ..] => beam,
    _ => null,
};

// 3. Every row, with the bars as drawn.
var strength = new DbnStrength();
var asDrawn = CheckAll("As drawn", strength, member => KindOf(member)?.AsDrawn, loads, resultsFile: Args.ElementAtOrDefault(1));

// 4. The lightest bars that carry all of a member's rows.
var forcesOf = loads.ToLookup(row => row.Member, row => row.Forces);
SizingResult Size(string member) =>
    KindOf(member).Sizing.Lightest(KindOf(member).Outline, strength, forcesOf[member], Cancellation);

var sized = asDrawn.Members.Where(member => member.Section != null)
    .AsParallel().AsOrdered()
    .Select(member => (member.Name, Drawn: member.Section.Bars.Sum(bar => bar.Area), Lightest: Size(member.Name)))
    .ToList();

var schedule = new Table("Lightest bars", ["Member", "As drawn", "Lightest"],
    sized.Select(member => new object[] { member.Name, member.Drawn.ToString("F0"), member.Lightest }));
Console.WriteLine(schedule);
Report.Heading("Sizing");
Report.Add(schedule);

int tooSmall = sized.Count(member => !member.Lightest.Found);
if (tooSmall > 0)
    Report.Fail($"No bars will do for {tooSmall} of the {sized.Count} members.");
