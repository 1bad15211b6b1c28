package dev.forktrail.service.transfer;

import dev.forktrail.recording.table.DateOrder;
import dev.forktrail.recording.table.Decimals;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Refusal;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.QueryParam;
import java.nio.charset.Charset;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** What a request says about the file in its body. */
public class ImportQuery {
  @QueryParam("dateOrder")
  @Parameter(description = "DMY, MDY or YMD, for dates such as 01/02/2026")
  @Nullable String dateOrder;

  @QueryParam("decimal")
  @Parameter(description = "POINT or COMMA, for numbers such as 1.234")
  @Nullable String decimal;

  @QueryParam("encoding")
  @Parameter(description = "The code page of a CSV file that is not Unicode, such as windows-1251")
  @Nullable String encoding;

  @HeaderParam("Content-Type")
  @Parameter(hidden = true)
  @Nullable String contentType;

  byte[] file(byte @Nullable [] body) {
    return UploadedFile.of(contentType, body);
  }

  ImportOptions options() {
    return new ImportOptions(
        Given.choice("dateOrder", dateOrder, DateOrder.class),
        Given.choice("decimal", decimal, Decimals.Mark.class),
        encoding == null ? null : charset(encoding));
  }

  private static Charset charset(String name) {
    try {
      // Java takes cp932 and cp949 for IBM's code pages; people mean those of Windows.
      return Charset.forName(name.replaceFirst("(?i)^cp(932|936|949|950)$", "ms$1"));
    } catch (IllegalArgumentException unknown) {
      throw Refusal.badRequest("encoding is a name such as windows-1251, but got '" + name + "'");
    }
  }
}
