using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Crc.Portal.Configuration;
using Crc.Portal.Features.Unsaved;
using Crc.Portal.Forms;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.Razor;

namespace Crc.Portal.Hosting;

/// <summary>MVC as the portal uses it: internal controllers, views beside them, and antiforgery on every change.</summary>
internal static class PageSetup
{
    public static IServiceCollection AddPages(this IServiceCollection services, PortalSettings settings)
    {
        services.AddSingleton(HtmlEncoder.Create(UnicodeRanges.All));
        services.AddSingleton<PageSeal>().AddScoped<PageForms>().AddScoped<UnsavedTexts>();
        services.AddAntiforgery(antiforgery => settings.SetUpCookie(antiforgery.Cookie, "antiforgery"));
        services.Configure<RazorViewEngineOptions>(razor => razor.ViewLocationExpanders.Add(new FeatureFolders()));
        services
            .AddControllersWithViews(mvc =>
            {
                mvc.Filters.Add<AutoValidateAntiforgeryTokenAttribute>();
                mvc.Filters.Add<UnsavedTextFilter>();
                mvc.ModelBinderProviders.Insert(0, new DateBinder());
                mvc.ModelBinderProviders.Insert(0, new DecimalBinder());
                mvc.ModelBinderProviders.Insert(0, new WholeNumberBinder.Provider());
                DefaultFormMessages.Replace(mvc);
            })
            .AddDataAnnotationsLocalization(labels => labels.DataAnnotationLocalizerProvider = (_, _) => new AttributeLocalizer())
            .AddViewOptions(views => views.HtmlHelperOptions.ClientValidationEnabled = false)
            .AddCookieTempDataProvider(notices => settings.SetUpCookie(notices.Cookie, "notice"))
            .ConfigureApplicationPartManager(parts => parts.FeatureProviders.Add(new InternalControllers()));
        return services;
    }

    private sealed class InternalControllers : ControllerFeatureProvider
    {
        protected override bool IsController(TypeInfo typeInfo) => !typeInfo.IsAbstract && typeInfo.IsSubclassOf(typeof(Controller));
    }

    /// <summary>Finds a view in its controller's folder, then in Features/Shared.</summary>
    private sealed class FeatureFolders : IViewLocationExpander
    {
        private const string Folder = nameof(Folder);

        public void PopulateValues(ViewLocationExpanderContext context)
        {
            var controller = ((ControllerActionDescriptor)context.ActionContext.ActionDescriptor).ControllerTypeInfo;
            context.Values[Folder] = controller.Namespace?["Crc.Portal".Length..].Replace('.', '/');
        }

        public IEnumerable<string> ExpandViewLocations(ViewLocationExpanderContext context, IEnumerable<string> viewLocations) =>
            [context.Values[Folder] + "/{0}.cshtml", "/Features/Shared/{0}.cshtml"];
    }
}
