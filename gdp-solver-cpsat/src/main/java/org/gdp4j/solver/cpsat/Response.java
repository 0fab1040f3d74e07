package org.gdp4j.solver.cpsat;

import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * What is needed of CP-SAT's response. Solutions come through the callback instead.
 *
 * @param status a value of {@link CpSolverStatus}
 * @param remark what is wrong with an invalid model
 */
record Response(int status, double bound, double deterministicTime, String remark) {
  /** Reads the wire format, for the reason that {@link Message} gives. */
  static Response parse(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int status = CpSolverStatus.UNKNOWN_VALUE;
    double bound = 0;
    double time = 0;
    String remark = "";
    while (in.hasRemaining()) {
      int tag = (int) varint(in);
      int field = tag >>> 3;
      switch (tag & 7) {
        case Message.VARINT -> {
          long value = varint(in);
          status = field == CpSolverResponse.STATUS_FIELD_NUMBER ? (int) value : status;
        }
        case Message.FIXED64 -> {
          double value = in.getDouble();
          bound = field == CpSolverResponse.BEST_OBJECTIVE_BOUND_FIELD_NUMBER ? value : bound;
          time = field == CpSolverResponse.DETERMINISTIC_TIME_FIELD_NUMBER ? value : time;
        }
        case Message.DELIMITED -> {
          int length = (int) varint(in);
          if (field == CpSolverResponse.SOLUTION_INFO_FIELD_NUMBER) {
            remark = new String(bytes, in.position(), length, StandardCharsets.UTF_8);
          }
          in.position(in.position() + length);
        }
        default -> throw new IllegalStateException("CP-SAT's response has the unknown tag " + tag);
      }
    }
    return new Response(status, bound, time, remark);
  }

  private static long varint(ByteBuffer in) {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = in.get();
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }
}
