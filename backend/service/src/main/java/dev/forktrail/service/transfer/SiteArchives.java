package dev.forktrail.service.transfer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.forktrail.engine.site.FloorPlan;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.recording.site.SiteFile;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.plan.PlanImage;
import dev.forktrail.service.plan.PlanImages;
import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** A whole site as one zip file: {@code site.json} and the floor plan's picture. */
@Singleton
public class SiteArchives {
  public static final String MEDIA_TYPE = "application/zip";
  private static final String PICTURE = "floor-plan";
  private static final int MOST_UNPACKED_BYTES = 96 << 20;
  private static final int MOST_MODEL_BYTES = 32 << 20;

  private final PlanImages images;
  private final ObjectMapper json;

  SiteArchives(PlanImages images, ObjectMapper json) {
    this.images = images;
    this.json = json;
  }

  public byte[] write(String site, SiteModel model) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(SiteFile.NAME));
      zip.write(json.writerWithDefaultPrettyPrinter().writeValueAsBytes(model));
      FloorPlan plan = model.floorPlan();
      if (plan != null) {
        PlanImage picture =
            images
                .find(site, plan.image())
                .orElseThrow(() -> Refusal.notFound("plan image", plan.image()));
        zip.putNextEntry(
            new ZipEntry(PICTURE + (picture.mediaType().equals("image/png") ? ".png" : ".jpg")));
        zip.write(picture.bytes());
      }
    }
    return bytes.toByteArray();
  }

  /**
   * Reads such a file, or a bare {@code site.json}, and keeps its picture for the site. The model
   * is neither checked nor saved.
   */
  public SiteModel read(String site, byte[] file) throws IOException {
    boolean zipped = file.length > 1 && file[0] == 'P' && file[1] == 'K';
    Map<String, byte[]> parts = zipped ? unpack(file) : Map.of(SiteFile.NAME, file);
    byte[] text = parts.getOrDefault(SiteFile.NAME, new byte[0]);
    // Beyond a byte-order mark and white space, in any Unicode encoding, JSON starts with a brace.
    if (!new String(text, 0, Math.min(text.length, 1000), ISO_8859_1).matches("(?s)[^!-~]*\\{.*")) {
      throw Refusal.unusable(
          "This is not a site file, which is a zip file that holds site.json, or site.json alone");
    }
    SiteModel model = json.readValue(text, SiteModel.class);
    FloorPlan plan = model.floorPlan();
    if (plan == null) {
      return model;
    }
    byte[] picture = parts.get(PICTURE);
    if (picture == null && !images.has(site, plan.image())) {
      throw Refusal.unusable(
          "The model names a floor plan, but the file holds no floor-plan.png or floor-plan.jpg");
    }
    String image = picture == null ? plan.image() : images.save(site, picture).image();
    return model.toBuilder()
        .floorPlan(new FloorPlan(image, plan.topLeft(), plan.metresPerPixel(), plan.rotationRad()))
        .build();
  }

  private static byte[] readPart(ZipInputStream zip, String name, int mostBytes)
      throws IOException {
    byte[] content = zip.readNBytes(mostBytes);
    if (zip.read() >= 0) {
      throw Refusal.unusable(name + " unpacks to more than " + (mostBytes >> 20) + " MiB");
    }
    return content;
  }

  /** Folders do not matter, because people unpack the file, edit it and zip the folder. */
  private static Map<String, byte[]> unpack(byte[] file) {
    Map<String, byte[]> parts = new HashMap<>();
    long room = MOST_UNPACKED_BYTES;
    try (var zip = new ZipInputStream(new ByteArrayInputStream(file), ISO_8859_1)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        String path = entry.getName().toLowerCase(Locale.ROOT).replace('\\', '/');
        String name = path.substring(path.lastIndexOf('/') + 1);
        String part = name.matches(PICTURE + "\\.(png|jpe?g)") ? PICTURE : name;
        if (part.equals(PICTURE) || part.equals(SiteFile.NAME)) {
          byte[] content =
              readPart(zip, name, part.equals(PICTURE) ? PlanImages.MOST_BYTES : MOST_MODEL_BYTES);
          room -= content.length;
          if (parts.put(part, content) != null) {
            throw Refusal.unusable("The file holds more than one " + part + "; keep one");
          }
        } else {
          room -= zip.skip(room + 1);
        }
        if (room < 0) {
          throw Refusal.unusable("A site file unpacks to at most 96 MiB");
        }
      }
    } catch (IOException broken) {
      throw Refusal.unusable("The zip file is damaged or cut short; export it again");
    }
    return parts;
  }
}
