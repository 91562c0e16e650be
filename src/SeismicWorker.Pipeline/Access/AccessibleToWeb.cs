// The stores in this folder are the web project's, and no part of the public interface.
[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("SeismicWorker.Web")]
