package dev.forktrail.engine.snapshot;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Spells out a name once, and then gives its number. One instance serves one run of names. */
public final class Names {
  private final Map<String, Integer> written = new HashMap<>();
  private final List<String> read = new ArrayList<>();

  public void write(String name, DataOutput out) throws IOException {
    Integer known = written.get(name);
    Varint.write(known == null ? written.size() : known, out);
    if (known == null) {
      written.put(name, written.size());
      out.writeUTF(name);
    }
  }

  public String read(DataInput in) throws IOException {
    int index = Varint.read(in);
    if (index == read.size()) {
      read.add(in.readUTF());
    }
    return read.get(index);
  }
}
