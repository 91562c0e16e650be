using SeismicWorker.Assessment.Analysis;

namespace SeismicWorker.Assessment.Tests.Analysis;

public class KernelTests
{
    private const double Guard = 7777;

    // Small whole numbers, so that every order of summing gives the same answer.
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Rows_of_every_length_sum_as_a_plain_loop_does_and_nothing_past_them_is_touched(bool keep)
    {
        var random = new Random(1);
        foreach (int length in Enumerable.Range(0, 100).Select(Kernels.Padded))
        {
            int stride = length + 8, count = random.Next(7);
            double[] matrix = Whole(9 * stride), factors = Whole(count), target = [.. Whole(length), Guard];
            int[] rows = random.Next(2) == 0 ? [] : [.. factors.Select(_ => random.Next(9))];
            double[] expected =
            [
                .. Enumerable.Range(0, length).Select(i =>
                    (keep ? target[i] : 0) + factors.Select((factor, k) => factor * matrix[((rows is [] ? k : rows[k]) * stride) + i]).Sum()),
                Guard,
            ];

            if (keep)
            {
                Kernels.AddRows(target.AsSpan(0, length), matrix, stride, factors, rows);
            }
            else
            {
                Kernels.CombineRows(target.AsSpan(0, length), matrix, stride, factors, rows);
            }

            Assert.Equal(expected, target);
        }

        double[] Whole(int count) => [.. Enumerable.Range(0, count).Select(_ => (double)random.Next(-9, 10))];
    }
}
