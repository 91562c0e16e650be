namespace SeismicWorker.Assessment.Sections;

/// <summary>The concrete of a section, with depths measured from the top face.</summary>
internal abstract record Outline
{
    public abstract double Depth { get; }

    public double Area => Above(Depth).Area;

    public double Centroid => Above(Depth).FirstMoment / Area;

    /// <summary>About the centroid.</summary>
    public abstract double SecondMoment { get; }

    /// <summary>The concrete between the top face and <paramref name="depth"/>, with its first moment about the top face.</summary>
    public abstract (double Area, double FirstMoment) Above(double depth);

    public abstract Outline Flipped();
}

/// <summary>Rectangles stacked from the top down: a plain rectangle, or a web with flanges.</summary>
internal sealed record StackedOutline(params (double Width, double Thickness)[] Strips) : Outline
{
    public override double Depth { get; } = Strips.Sum(strip => strip.Thickness);

    public override double SecondMoment
    {
        get
        {
            double top = -Centroid, sum = 0;
            foreach (var (width, thickness) in Strips)
            {
                sum += width * (Math.Pow(top + thickness, 3) - Math.Pow(top, 3)) / 3;
                top += thickness;
            }

            return sum;
        }
    }

    public override (double Area, double FirstMoment) Above(double depth)
    {
        double top = 0, area = 0, firstMoment = 0;
        foreach (var (width, thickness) in Strips)
        {
            double part = Math.Clamp(depth - top, 0, thickness);
            area += width * part;
            firstMoment += width * part * (top + (part / 2));
            top += thickness;
        }

        return (area, firstMoment);
    }

    public override Outline Flipped() => new StackedOutline([.. Enumerable.Reverse(Strips)]);
}

internal sealed record CircularOutline(double Diameter) : Outline
{
    public override double Depth => Diameter;

    public override double SecondMoment => Math.PI * Math.Pow(Diameter, 4) / 64;

    public override (double Area, double FirstMoment) Above(double depth)
    {
        double radius = Diameter / 2;
        double cos = Math.Clamp(1 - (depth / radius), -1, 1);
        double sin = Math.Sqrt(1 - (cos * cos));
        double area = radius * radius * (Math.Acos(cos) - (sin * cos));
        return (area, (area * radius) - (2.0 / 3 * radius * radius * radius * sin * sin * sin));
    }

    public override Outline Flipped() => this;
}
