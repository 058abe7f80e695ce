namespace Crc.Portal.Mail;

internal static class MailSetup
{
    public static IServiceCollection AddMail(this IServiceCollection services) => services
        .AddSingleton(provider => provider.GetRequiredService<IConfiguration>().GetSection("Smtp").Get<SmtpSettings>() ?? new())
        .AddSingleton<CertificatePolicy>()
        .AddSingleton<MailServer>()
        .AddSingleton<Mailer>()
        .AddScoped<Outbox>();
}
