// What the renderers are timed on. `text` is the escape for a library that must be asked to, and otherwise does nothing.
export function documents(text) {
  const Row = ({ row }) => (
    <tr class={row.id % 2 ? 'odd' : 'even'} data-id={row.id}>
      <td>{row.id}</td>
      <td>
        <a href={row.url} title={row.name}>
          {text(row.name)}
        </a>
      </td>
      <td>{text(row.note)}</td>
      <td class="number">{row.price}</td>
    </tr>
  )
  const Table = ({ rows }) => (
    <table class="report">
      <tbody>
        {rows.map((row) => (
          <Row row={row} />
        ))}
      </tbody>
    </table>
  )
  const Section = ({ section }) => (
    <section id={section.id}>
      <h2>{text(section.title)}</h2>
      {section.paragraphs.map(({ before, url, link, stress, after }) => (
        <p>
          {text(before)} <a href={url}>{text(link)}</a>, <em>{text(stress)}</em>. {text(after)}
        </p>
      ))}
      <ul>
        {section.points.map((point) => (
          <li>{text(point)}</li>
        ))}
      </ul>
      <hr />
    </section>
  )
  const Article = ({ title, sections }) => (
    <article class="post">
      <h1>{text(title)}</h1>
      {sections.map((section) => (
        <Section section={section} />
      ))}
    </article>
  )
  return {
    table: ({ rows }) => <Table rows={rows} />,
    article: ({ title, sections }) => <Article title={title} sections={sections} />,
  }
}
