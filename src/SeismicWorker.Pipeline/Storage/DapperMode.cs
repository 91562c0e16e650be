// Hangfire.PostgreSql brings the Dapper.AOT analyser, which makes each project choose. Our queries are mapped at run time.
[module: Dapper.DapperAot(false)]
