package dev.forktrail.service.edge;

import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.journal.Destination.Numbered;
import dev.forktrail.service.journal.Encoded;
import dev.forktrail.service.storage.Bytes;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A page of an agent's spool, on the server's clock. */
public record Delivery(String spool, List<Numbered> records) {
  private static final int FORM = 1;
  private static final int MOST_RECORDS = 20_000;

  /**
   * The answer: all is stored or passed over, and the agent may drop it.
   *
   * @param mark the highest sequence number that the server has of this spool
   * @param passedOver records of readers that the site no longer has
   */
  public record Receipt(long mark, int passedOver) {}

  public byte[] toBytes() {
    return Bytes.of(
        out -> {
          out.writeByte(FORM);
          out.writeUTF(spool);
          for (Numbered each : records) {
            out.writeLong(each.sequence());
            out.writeInt(each.item().payload().length);
            out.write(each.item().payload());
          }
        });
  }

  /** Refuses whatever is not a whole delivery with rising numbers. */
  static Delivery of(byte[] body) {
    try {
      return Bytes.read(body, Delivery::read);
    } catch (Refusal refusal) {
      throw refusal;
    } catch (RuntimeException unreadable) {
      throw Refusal.badRequest("The body is damaged, or comes from a newer agent than the server");
    }
  }

  private static Delivery read(DataInputStream in) throws IOException {
    if (in.readUnsignedByte() != FORM) {
      throw new IOException("Unknown form");
    }
    String spool = in.readUTF();
    List<Numbered> records = new ArrayList<>();
    long last = 0;
    while (in.available() > 0) {
      long sequence = in.readLong();
      int length = in.readInt();
      if (sequence <= last || length > in.available()) {
        throw new IOException("A record is out of order or cut short");
      }
      if (records.size() == MOST_RECORDS) {
        throw Refusal.tooLarge("A delivery holds at most " + MOST_RECORDS + " records");
      }
      records.add(new Numbered(sequence, Encoded.from(in.readNBytes(length))));
      last = sequence;
    }
    return new Delivery(spool, records);
  }
}
