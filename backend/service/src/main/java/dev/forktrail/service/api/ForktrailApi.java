package dev.forktrail.service.api;

import jakarta.ws.rs.core.Application;
import org.eclipse.microprofile.openapi.annotations.OpenAPIDefinition;
import org.eclipse.microprofile.openapi.annotations.enums.SecuritySchemeType;
import org.eclipse.microprofile.openapi.annotations.info.Info;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.security.SecurityScheme;

/** The head of the OpenAPI document. */
@OpenAPIDefinition(
    info =
        @Info(
            title = "Forktrail",
            version = "1",
            description =
                "Metres, seconds and radians; x east, y north; times in UTC. Errors are RFC 9457 problems."),
    security = {@SecurityRequirement(name = "user"), @SecurityRequirement(name = "token")})
@SecurityScheme(securitySchemeName = "user", type = SecuritySchemeType.HTTP, scheme = "basic")
@SecurityScheme(securitySchemeName = "token", type = SecuritySchemeType.HTTP, scheme = "bearer")
public class ForktrailApi extends Application {}
