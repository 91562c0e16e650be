using System.Xml.Linq;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using SeismicWorker.Pipeline.Access;
using SeismicWorker.Pipeline.Tests.Support;

namespace SeismicWorker.Pipeline.Tests.Access;

public sealed class StoredKeyRingTests
{
    [Fact]
    public async Task Two_processes_that_start_together_agree_on_one_key()
    {
        await using var pipeline = await StorePipeline.StartAsync();
        var source = pipeline.Get<NpgsqlDataSource>();
        var early = Protector(new StoredKeyRing(source));
        var late = Protector(new Overtaken(new StoredKeyRing(source), () => early.Protect("first")));

        Assert.Equal("cookie", early.Unprotect(late.Protect("cookie")));
        Assert.Single(new StoredKeyRing(source).GetAllElements());
    }

    private static IDataProtector Protector(IXmlRepository ring) => new ServiceCollection().AddDataProtection().Services
        .Configure<KeyManagementOptions>(options => options.XmlRepository = ring)
        .BuildServiceProvider()
        .GetDataProtector("test");

    /// <summary>Another process stores its key just before this one does.</summary>
    private sealed class Overtaken(IXmlRepository ring, Action other) : IXmlRepository
    {
        public IReadOnlyCollection<XElement> GetAllElements() => ring.GetAllElements();

        public void StoreElement(XElement element, string friendlyName)
        {
            other();
            ring.StoreElement(element, friendlyName);
        }
    }
}
