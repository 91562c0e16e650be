using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Pipeline.Tests.Storage;

/// <summary>Makes a value with every property set at random, so that one added to the model is tested without anyone remembering to.</summary>
internal static class Filled
{
    private static readonly string[] Texts = ["", "B1", "Ōtāhuhu", "a\0b", "\"quoted\" \\ <b>", "line\nbreak", "🏢"];

    public static T Make<T>(Random random) => (T)Make(typeof(T), random)!;

    private static object? Make(Type type, Random random) => (Nullable.GetUnderlyingType(type) ?? type) switch
    {
        // Workers assess in summary, so a detail is never stored.
        var kind when kind == typeof(AssessmentDetail) => null,
        var kind when kind == typeof(string) => Texts[random.Next(Texts.Length)],
        var kind when kind == typeof(double) => random.NextDouble() * Math.Pow(10, random.Next(-6, 9)),
        var kind when kind == typeof(int) => random.Next(1, 2000),
        var kind when kind == typeof(bool) => random.Next(2) == 0,
        { IsEnum: true } kind => Enum.GetValues(kind).GetValue(random.Next(Enum.GetValues(kind).Length)),
        { IsGenericType: true } list => ListOfOne(list.GenericTypeArguments[0], random),
        var record => Record(record, random),
    };

    private static Array ListOfOne(Type item, Random random)
    {
        var list = Array.CreateInstance(item, 1);
        list.SetValue(Make(item, random), 0);
        return list;
    }

    private static object Record(Type type, Random random)
    {
        var constructor = type.GetConstructors().Single();
        object record = constructor.Invoke([.. constructor.GetParameters().Select(parameter => Make(parameter.ParameterType, random))]);
        foreach (var property in type.GetProperties().Where(property => property.CanWrite))
        {
            property.SetValue(record, Make(property.PropertyType, random));
        }

        return record;
    }
}
