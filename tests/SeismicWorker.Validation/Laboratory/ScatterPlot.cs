using System.Text;

namespace SeismicWorker.Validation.Laboratory;

/// <summary>Panels of measured against calculated, side by side on the same logarithmic scales, as SVG.</summary>
internal static class ScatterPlot
{
    private const int Side = 280, Left = 60, Top = 52, Panel = Left + Side + 20, Height = Top + Side + 50;

    public static string Of(string unit, params (string Title, Ratios Ratios)[] panels)
    {
        double[] values = [.. panels.SelectMany(panel => panel.Ratios.Tests).SelectMany(test => new[] { test.Measured, test.Calculated })];
        double low = values.DefaultIfEmpty(1).Min() / 1.2, high = values.DefaultIfEmpty(1).Max() * 1.2;
        double[] steps = high / low > 150 ? [1, 3] : [1, 2, 5];
        double[] ticks = [.. Enumerable.Range(-2, 8).SelectMany(power => steps.Select(step => step * Math.Pow(10, power)))];
        var svg = new StringBuilder();
        Add($"<svg xmlns='http://www.w3.org/2000/svg' width='{Panel * panels.Length}' height='{Height}' font-family='sans-serif' font-size='12'>");
        Add("<rect width='100%' height='100%' fill='white'/>");
        foreach (var (index, (title, ratios)) in panels.Index())
        {
            Add($"<g transform='translate({(index * Panel) + Left} {Top})' text-anchor='middle'>");
            Add($"<text x='{Side / 2}' y='-30' font-size='14' font-weight='bold'>{title}</text>");
            Add($"<text x='{Side / 2}' y='-11'>Median {ratios.Median:0.00}; {ratios.Overestimated} of {ratios.Tests.Count} overestimated</text>");
            foreach (double tick in ticks.Where(tick => tick >= low && tick <= high))
            {
                Add($"<path d='M{At(tick):0.#} 0V{Side}M0 {Side - At(tick):0.#}H{Side}' stroke='#e4e4e4'/>");
                Add($"<text x='{At(tick):0.#}' y='{Side + 16}'>{tick:0.##}</text>");
                Add($"<text x='-5' y='{Side - At(tick) + 4:0.#}' text-anchor='end'>{tick:0.##}</text>");
            }

            Add($"<path d='M0 0H{Side}V{Side}H0ZM0 {Side}L{Side} 0' fill='none' stroke='#444'/>");
            Add($"<text x='{Side / 2}' y='{Side + 38}'>Calculated ({unit})</text>");
            Add($"<text transform='translate(-42 {Side / 2}) rotate(-90)'>Measured ({unit})</text>");
            Add($"<text x='{Side - 8}' y='{Side - 8}' text-anchor='end' fill='#c2410c'>Overestimated</text>");
            foreach (var (measured, calculated) in ratios.Tests.OrderBy(test => test.Calculated))
            {
                string colour = calculated > measured ? "#c2410c" : "#1d6fa5";
                Add($"<circle cx='{At(calculated):0.#}' cy='{Side - At(measured):0.#}' r='2.5' fill='{colour}' opacity='.55'/>");
            }

            Add("</g>");
        }

        Add("</svg>");
        return svg.ToString();

        void Add(string element) => svg.AppendLine(element);

        double At(double value) => Side * Math.Log(value / low) / Math.Log(high / low);
    }
}
