package org.fdt.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fdt.Fdt;
import org.fdt.internal.question.files.ParsedFile;
import org.fdt.internal.question.files.UserRules;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as people and their tools save them. In the tables, ~ is a line's end and » a tab. */
class OrdinaryFilesTest {
  private static final String COVER = "ROWS~ N c~ G r~COLUMNS~";

  private static String text(String flat) {
    return flat.replace('~', '\n').replace('»', '\t') + "\n";
  }

  private static Rational lpValue(ParsedFile reading) {
    return Fdt.solve(reading.question(), "dive").lpValue().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a_id,b_id~7,8~8,9~9,7 | 3/2 | as the columns' titles",
        "protein1 protein2~TP53 MDM2~MDM2 ATM~ATM TP53 | 3/2 | as the columns' titles",
        "node1 node2~node2 node3~node3 node1 | 3/2 |",
        "from,to~x,y~from,to~y,z~z,x | 3/2 |",
        "New Ulm,El Paso~El Paso,Reno~Reno,New Ulm | 3/2 |",
        "Gate 1,Gate 2~Gate 2,Gate 3~Gate 3,Gate 1 | 3/2 |",
        "New Ulm»El Paso~El Paso»Reno~Reno»New Ulm | 3/2 |",
        "Oak,Room #3~Room #3,Room #4~Room #4,Oak | 3/2 | for part of a cell",
        "a,b # first~b,c~c,a | 3/2 | for a comment",
        "(0,1) (0,2)~(0,2) (1,1)~(1,1) (0,1) | 3/2 |",
        "07 7~7 8~8 07 | 3/2 | kept \"7\" and \"07\" apart",
        "1 2~2,3~3;1 | 3/2 | spaces, commas and semicolons",
        "sep=;~\"Lee, A\";b~b;c~c;\"Lee, A\" | 3/2 |",
        ",to,from~0,a,b~1,b,c~2,c,a | 3/2 | passed over the column number 1",
        "source,target,year~a,b,1999~b,c,2001~c,a,2002 | 3/2 | column \"year\"",
        "from,to,km~a,b,1~b,c,2~c,a,2 | 5 | \"km\" for the costs",
        "Source,Target,Type,Id,Label,Weight~a,b,Undirected,0,,2~b,c,Undirected,1,,2 | 8 |"
            + " \"Label\"",
        "x y {}~y z {'color': 'red'}~z x {} | 3/2 | attributes",
        "1 2 {'weight': 3}~2 3 {'weight': 0.5}~3 1 {'weight': 3} | 13/2 |",
        "3 3~1 2 4~2 3 4~3 1 4 | 12 |",
        "1 2 3~2 3 4~3 1 5 | 12 | not for a set of three",
        "1 2 10~1 3 20~2 3 30 | 60 |",
        "0 1~2 0 | 1 |",
        "source,,target~n1,,n2~n2,,n3~n3,,n4~n4,,n5~n5,,n1 | 5/2 |",
        "a;;b;;2~b;;c;;2 | 8 |",
        "(0, 0) (1, 0)~(0, 0) (0, 1)~(0, 1) (1, 1)~(1, 0) (1, 1) | 2 |",
        "((0, 0), 1) (1, 0) 3~(1, 0) (2, 0) 1 | 8 |",
        "c PACE 2025~p hs 5 4~1 2~2 3 4~1 4 5~3 5 | 2 |",
        "p ds 5 4~1 2~2 3~3 4~4 1 | 7/3 |",
        "DIMENSION: 2~EDGE_WEIGHT_TYPE: EUC_2D~NODE_COORD_SECTION~1 0 0 15 15 Old Bridge~2 5 0 65"
            + " 15 Market | 10 | numbers after",
        "begin~1 3 integer~-3 2 2~end | 3/2 | added the 0/1 box",
        "begin~3 2 integer~-1 2~0 1~2 -2~end | 1/2 |",
        "min~ b~st~ 2 a + b >= 2~bounds~ a <= 0.75~general~ a~bin~ b~end | 1/2 |",
        "c x~c y~x y | 3/2 |",
        "c x~c y | 1 |",
        "min max~max name~name min | 3/2 |",
        "p edge 3 6~e 1 2~e 2 3~e 3 1 | 3/2 | twice the edges",
        "%%MatrixMarket matrix coordinate pattern general~4 4 3~1 2~2 3~3 1 | 3/2 |",
        "%%MatrixMarket matrix coordinate real symmetric~2 2 2~1 1 -4~2 1 1.5 | 3 | for costs",
        "5 4~2 3 5~1 3~1 2~~1 | 2 |",
        "3 2 10~5 2~1 1 3~5 2 | 1 |",
        "4 3~2 3 1 2 3~1 2 3 4~5 1 4 | 3 |",
        "DIMENSION: 2~EDGE_WEIGHT_TYPE: EUC_2D~NODE_COORD_SECTION~1 0 0 St Ives~2 3 4 Ely | 10 |"
            + " names",
        "*SENSE:Maximize~ROWS~ N c~COLUMNS~ x c 4~BOUNDS~ BV B x~ENDATA | 4 | PuLP",
        "* Maximize this~ROWS~ N c~COLUMNS~ x c 4~BOUNDS~ BV B x~ENDATA | 0 | speaks of maximising",
        COVER + " x c 1.5D+01 r 2 $why~RHS~ B r 1d0~BOUNDS~ BV x 1~ENDATA | 15/2 |",
        COVER + " x c 1 r 1~ y r -1~RHS~ B r 1~BOUNDS~ BV B x~ UP B y 1.79e308~ENDATA | 1 |",
        COVER
            + " x c 1 r 1~RHS~ B r 1~BOUNDS~ BV B x~ENDATA~by hand | 1 | after ENDATA, from line"
            + " 11",
        "min~obj:~end + 2 a~st~a +~end~>= 2~Binaries~a~end~End | 3 |",
        "min~ a + gen~st~ a + gen >= 2~Binaries~ gen~ a~End | 2 |",
        "min~ x[-1] + x(a-b)~st~ x[-1] + x(a-b) >= 1~bin~ x[-1] x(a-b)~end | 1 |",
        "min~ 3 x + 9 ONE_VAR_CONSTANT~st~ x >= 1~ ONE_VAR_CONSTANT = 1.0~bin~ x~end | 12 |"
            + " replaced",
        "max~ z~st~ d: 2 z - y - a = 4~ y - 3 b = 0~ a + b <= 1~bin~ a b~end | 7/2 | replaced",
        "min~ z~st~ z - a - b = 0~bounds~ z >= 1.5~bin~ a b~end | 3/2 | replaced",
      })
  void isRead(String flat, String value, String guess) {
    ParsedFile reading = Read.text(text(flat));
    assertThat(lpValue(reading)).isEqualTo(Rational.parse(value));
    if (guess == null) {
      assertThat(reading.guesses()).isEmpty();
    } else {
      assertThat(reading.summary()).contains(guess);
    }
    for (String other : List.of(flat.toUpperCase(Locale.ROOT), flat.toLowerCase(Locale.ROOT))) {
      assertThat(lpValue(Read.text(text(other)))).as(other).isEqualTo(Rational.parse(value));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "4 3~1 2~2 3~3 1 | edge-list+counts 3/2, edge-list+no-header 2",
        "4 4~2 4~1 3~2 4~1 3 | edge-list+counts 2, edge-list+no-header 2, metis 2",
        "Person,Friend~Ann,Bob | edge-list+no-header 2, edge-list+titles 1",
        "source target~source a~a target | edge-list+no-header 3/2, edge-list+titles 1",
        "a b,c~a d,e~a f,c | edge-list+commas+no-header 2, edge-list+spaces+no-header 1",
        "3 3~3 2 1 2~1 2 2 3~1 2 1 3 | set-cover 3, rail 2",
      })
  void twoReadingsAreRefusedWithTheOptionsThatChoose(String flat, String readings) {
    assertThatThrownBy(() -> Read.text(text(flat)))
        .isInstanceOf(InvalidInputException.class)
        .satisfies(
            refusal -> {
              Matcher options = Pattern.compile("--format ([^)]+)").matcher(refusal.getMessage());
              assertThat(options.results().map(option -> option.group(1)))
                  .map(option -> option + " " + lpValue(Read.as(option, text(flat))))
                  .containsExactly(readings.split(", "));
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "min~a + gen~st~a + gen >= 1~Binaries~gen~a~End | :6: \"gen\" may be a keyword",
        "min~a~st~a >= 1~Binaries~a~end~b~End | :7: \"end\" may be a keyword",
        "min~ x-1 + y~st~ y >= 1~bin~ y x-1~end | \"x-1\" is a name",
        "/* c */~max: 2 a;~r: a <= 1;~int a; | lp_solve",
        "min: ;~a >= 1; | lp_solve",
        "min~ b~st~ 2 a + b >= 3~bounds~ a <= 1.5~general~ a~bin~ b~end | general integer, with the"
            + " bounds 0 and 3/2",
        "min~ b~st~ b - 2 a >= 1~bounds~ -0.5 <= a <= 1~general~ a~bin~ b~end | can be negative",
        COVER + " x c 1 r 1~BOUNDS~ UI B x 1.5~ENDATA | bounds 0 and 3/2",
        "min~ a~st~ a + b >= 1~bin~ a b~SOS~ one: S1:: a:1 b:2~end | :7: the section \"SOS\"",
        "min~ a~st~ a >= 1~General Constraints~ g: a = MAX ( b , c )~end | section \"General"
            + " Constraints\"",
        "p hs 3 2~1 2 | 1 sets, and the header says 2",
        "min~ z~st~ z - a >= 0~bin~ a~end | continuous and in the objective",
        "*SENSE:Minimize~OBJSENSE MAX~ROWS~ N c~COLUMNS~ x c 0~ENDATA | disagree",
        COVER + " x c 0~ENDATA~QUADOBJ~ x x 2 | only linear terms",
        "a;b;1,5~b;c;2,5 | write decimals with a point",
        "a,b~b,c~c,d,e~d,a | :3: expected 2 cells",
        "1 2~2 3~3 4~4~4 5~5 6 | :4: expected 2 cells",
        "a,\"b~c,d | :1: a quote is not closed",
        "x,#y~#y,z~z,x | :2: this line is a comment, or an edge",
        "name,best,bound~p1,18,13~p2,30,30 | title them source and target",
        "from,to~1,2.0~2,3.0~3,1.0 | may be one vertex",
        "source,target | the file has no edge",
        ",Ends,Ends~source,target,weight~a,b,1 | :2: this looks like a second line of titles",
        "v1 v2 road~v2 v3 rail~v3 v1 road | expected a cost",
        "k,a,b~0,5,6~1,6,7 | title them source and target",
        "1 2 {'weight': 3}~2 3 {} | :2: this edge has no cost",
        "%%MatrixMarket matrix coordinate pattern general~2 3 1~1 2 | not square",
        "%%MatrixMarket matrix array real general~1 1~1 | real coordinates",
        "p td 3 4~1 2~2 3 | ends after 2 of its 4 edges",
        "DQc~DQcc | :2: the line has not the length",
        "&DI?AO? | digraph6",
      })
  void isRefusedWithItsCause(String flat, String cause) {
    assertThatThrownBy(() -> Read.all(Read.file(text(flat), "")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  /** The two examples in nauty's description of the formats. */
  @Test
  void nautysListsHaveAGraphOnEachLine() {
    ProblemFile file = Read.file(">>graph6<<DQc\n:Fa@x^\n", "");
    assertThat(Read.all(file))
        .map(one -> one.name() + Read.edges(one).toString().replace('\n', ' '))
        .containsExactly("f#1[0 2 , 0 4 , 1 3 , 3 4 ]", "f#2[0 1 , 0 2 , 1 2 , 5 6 ]");
    assertThatThrownBy(
            () -> ParsedFile.ofOneModel(file, new UserRules(List.of("complemented"), List.of())))
        .hasMessageContaining("holds 2 models");
  }

  @Test
  void aWrongDetailIsRefusedByName() {
    assertThatThrownBy(() -> FormatOption.parse("edge-list+title"))
        .hasMessageContaining("\"titles\"?");
    assertThatThrownBy(() -> FormatOption.parse("edge-list+tabs+commas"))
        .hasMessageContaining("contradict");
    assertThatThrownBy(() -> FormatOption.parse("mps+tabs")).hasMessageContaining("has no detail");
  }
}
